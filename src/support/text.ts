import { createHash } from 'node:crypto';

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** At most `limit` UTF-16 units, ending in an ellipsis if cut, and never half a character. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const kept = text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '');
  return `${kept.trimEnd()}…`;
}

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

export const shortSha = (sha: string): string => sha.slice(0, 7);

/** The first `length` hexadecimal digits of the text's SHA-256. */
export const digest = (text: string, length = 12): string =>
  createHash('sha256').update(text).digest('hex').slice(0, length);

/** `a`, `a and b`, `a, b and c`. */
export const inWords = (parts: string[]): string =>
  [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** GitHub may hand a body back with other line endings, and trimmed. */
export const isSameText = (stored: string, ours: string): boolean =>
  stored.replaceAll('\r\n', '\n').trim() === ours.trim();

import type { Diagnosis } from '../../model/diagnosis.ts';
import { redact } from '../../support/redact.ts';
import { clip, digest } from '../../support/text.ts';

export async function diagnoseLog(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Diagnosis | undefined> {
  let tail = Buffer.alloc(0);
  for await (const chunk of chunks) tail = Buffer.concat([tail.subarray(-8000), chunk]);
  const all = tail
    .toString()
    .split('\n')
    .map((line) => line.replace(/^\S+Z /, ''));
  const end = all.findIndex((line) => line.startsWith('##[error]Process'));
  const lines = all
    .slice(0, end < 0 ? undefined : end)
    .filter(Boolean)
    .slice(-20)
    .map((line) => clip(redact(line), 280));
  const headline = lines.findLast((line) => /error|fail/i.test(line)) ?? lines.at(-1);
  if (!headline) return undefined;
  const signature = digest(headline.replace(/\d+/g, ''));
  return {
    headline,
    snippet: lines.join('\n'),
    kind: 'other',
    locations: [],
    signature,
    tests: [],
    aggregate: false,
  };
}

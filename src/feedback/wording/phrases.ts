/**
 * Cue tables are lists of phrases, separated by commas or lines, and matched against a clause as
 * `words.ts` spells it. A line that starts with `#` is a comment; one that ends in `|` runs on.
 *
 *     (will|would)   either          [also]   optional       leak*   any ending
 *     …              up to 4 words   ^ and $  clause edges   !(is)   not followed by
 *     CODE, LINK, NAME, SHA, REF     inline code, a URL, a mention, a commit, an issue number
 */
export interface Phrases {
  has(clause: string): boolean;
  /** Each match, with the few words on either side that may deny or soften it. */
  find(clause: string): Cue[];
}

export interface Cue {
  phrase: string;
  before: string;
  after: string;
}

/** Scripts written without spaces, in which each character counts as a word. */
export const UNSPACED = String.raw`\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af`;

const PART = new RegExp(String.raw`!\(|[()[\]|…^$${UNSPACED}]|[^\s()[\]|…^$${UNSPACED}]+`, 'g');
const OPENERS = 'ah|oh|hm|hmm|ok|okay|well|yes|yeah|and|but|so|also|then|just|now|NAME|LINK|👍';
const SYNTAX = new Map([
  ['(', '(?:'],
  [')', ')'],
  ['[', '(?:'],
  [']', ')?'],
  ['!(', '(?!'],
  ['|', '|'],
  ['…', String.raw`(?:\S+ ){0,4}?`],
  ['^', `(?<=^ )(?:(?:${OPENERS}) ){0,3}`],
  ['$', '$'],
]);
const CONTEXT_WORDS = 4;
const CONTEXT_CHARACTERS = 80;

/** A table is compiled when it is first used, which keeps start-up cheap. */
export function phrases(table: string): Phrases {
  let compiled: RegExp | undefined;
  function matchFrom(start: number, clause: string): RegExpExecArray | null {
    compiled ??= compile(table);
    compiled.lastIndex = start;
    return compiled.exec(clause);
  }
  function find(clause: string): Cue[] {
    const cues: Cue[] = [];
    for (let match = matchFrom(0, clause); match; match = matchFrom(endOf(match), clause)) {
      cues.push(cueOf(clause, match));
    }
    return cues;
  }
  return { find, has: (clause) => matchFrom(0, clause) !== null };
}

function compile(table: string): RegExp {
  const entries = table
    .replace(/\|\n/g, '|')
    .split('\n')
    .filter((line) => !line.trimStart().startsWith('#'))
    .flatMap((line) => line.split(','))
    .map((entry) => entry.trim())
    .filter(Boolean);
  // Phrases that open a clause share one test for its start, which makes matching much faster.
  const opening = entries.filter((entry) => entry.startsWith('^')).map((entry) => entry.slice(1));
  const anywhere = entries.filter((entry) => !entry.startsWith('^'));
  const all = opening.length ? [`^ (${opening.join('|')})`, ...anywhere] : anywhere;
  return new RegExp(` ${(`(${all.join('|')})`.match(PART) ?? []).map(sourceOf).join('')}`, 'g');
}

const sourceOf = (part: string): string =>
  SYNTAX.get(part) ?? `${part.replace(/[+.?]/g, '\\$&').replace('*', '\\S*')} `;

/** The space that ends a match may start the next. */
const endOf = ({ 0: match, index }: RegExpExecArray): number =>
  index + Math.max(1, match.length - 1);

function cueOf(clause: string, { 0: match, index }: RegExpExecArray): Cue {
  const end = index + match.length;
  const before = clause.slice(Math.max(0, index - CONTEXT_CHARACTERS), index).trim();
  const after = clause.slice(end, end + CONTEXT_CHARACTERS).trim();
  return {
    phrase: match.trim(),
    before: ` ${before.split(' ').slice(-CONTEXT_WORDS).join(' ')} `,
    after: ` ${after.split(' ', CONTEXT_WORDS).join(' ')} `,
  };
}

// Whether two findings on one pull request raise the same concern.
import { sameAccount } from '../../model/accounts.ts';
import type { Finding } from '../../model/feedback.ts';
import { type Bar, clears, likenessOf, subjectsOf, type Terms, termsIn } from './terms.ts';

export interface Entry {
  finding: Finding;
  terms: Terms;
}

/** More lines than this between two findings make them two, whatever they say. */
export const FARTHEST = 40;

/** For two reviewers: the further apart, the more they must agree. */
const BARS: [lines: number, Bar][] = [
  [0, { score: 0.5, shared: 2, plain: 1 }],
  [0, { score: 0.2, shared: 5, plain: 3 }],
  [3, { score: 0.28, shared: 3, plain: 2 }],
  [12, { score: 0.33, shared: 5, plain: 3 }],
  [FARTHEST, { score: 0.4, shared: 8, plain: 5 }],
];
const SAME_FILE: Bar = { score: 0.4, shared: 6, plain: 3 };
const ANYWHERE: Bar = { score: 0.5, shared: 6, plain: 3 };
/** One reviewer seldom says a thing twice, but a bot does in a later round. */
const REPOSTED: Bar = { score: 0.6, shared: 2, plain: 1 };
const REWORDED: Bar = { score: 0.55, shared: 10, plain: 6 };
const REWORDED_WITHIN = 12;

const ABOUT_REPETITION = /\b(duplicate\w*|twice|multiple times|more than once)\b/i;

/** How alike two findings are if they are one concern, and otherwise 0. */
export function matchOf(one: Entry, other: Entry): number {
  const [a, b] = [one.finding, other.finding];
  if (a.postId === b.postId || (a.path && b.path && a.path !== b.path)) return 0;
  const gap = gapBetween(a, b);
  if (gap !== undefined && gap > FARTHEST) return 0;
  if (gap === 0 && proposeTheSame(a, b)) return 1;
  const bars = sameAccount(a.author, b.author) ? barsForOne(a, b, gap) : barsForTwo(a, b, gap);
  const alike = bars.some((bar) => clears(one.terms, other.terms, bar));
  return alike && !nameOtherThings(one, other) ? likenessOf(one.terms, other.terms) : 0;
}

/** The lines between two findings: 0 where they overlap, absent where one has no line. */
function gapBetween(a: Finding, b: Finding): number | undefined {
  if (a.line === undefined || b.line === undefined) return undefined;
  return Math.max(0, (a.startLine ?? a.line) - b.line, (b.startLine ?? b.line) - a.line);
}

const proposeTheSame = (a: Finding, b: Finding): boolean =>
  a.suggestion !== undefined &&
  a.suggestion === b.suggestion &&
  a.line === b.line &&
  a.startLine === b.startLine;

function barsForTwo(a: Finding, b: Finding, gap: number | undefined): Bar[] {
  if (gap === undefined) return [a.path && b.path ? SAME_FILE : ANYWHERE];
  // A long range overlaps much that it is not about.
  const distance = a.line === b.line ? 0 : Math.max(1, gap);
  return BARS.filter(([lines]) => distance <= lines).map(([, bar]) => bar);
}

function barsForOne(a: Finding, b: Finding, gap: number | undefined): Bar[] {
  if (gap === 0) return [REPOSTED];
  // A summary retells a thread, but two threads are about two places.
  if (gap === undefined) return a.surface === 'thread' && b.surface === 'thread' ? [] : [ANYWHERE];
  // A linter reports each copy of a repeated thing, and one edit mends them all.
  if (a.title === b.title && ABOUT_REPETITION.test(a.title) && subjectsOf(a).length)
    return [REPOSTED];
  return gap <= REWORDED_WITHIN && !fromOneTemplate(a, b) ? [REWORDED] : [];
}

/** The same message about another line. */
function fromOneTemplate(a: Finding, b: Finding): boolean {
  const words = new Set(termsIn(a.title));
  return termsIn(b.title).filter((term) => words.has(term)).length >= words.size / 2;
}

/** "`a` is unused" and "`b` is unused" differ only in what matters. */
const nameOtherThings = (one: Entry, other: Entry): boolean =>
  ignoresSubjectOf(one, other) && ignoresSubjectOf(other, one);

function ignoresSubjectOf({ finding }: Entry, { terms }: Entry): boolean {
  const subjects = subjectsOf(finding);
  return subjects.length > 0 && !subjects.some((term) => terms.weights.has(term));
}

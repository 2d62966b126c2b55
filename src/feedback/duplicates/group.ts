import { accountKey } from '../../model/accounts.ts';
import type { Finding } from '../../model/feedback.ts';
import { groupBy } from '../../support/lists.ts';
import { lookupAmong } from './lookup.ts';
import { type Entry, FARTHEST, matchOf } from './match.ts';
import { termsOf } from './terms.ts';

/** In its file a finding is compared with this many of those that follow it. */
const NEIGHBOURS = 16;

interface Link {
  one: Entry;
  other: Entry;
  score: number;
}

interface Group {
  entries: Entry[];
  authors: Set<string>;
  path?: string;
  /** The lowest and the highest `line` of its findings. */
  lines: number[];
}

/** Every finding in exactly one group of those that raise the same concern, in input order. */
export function groupDuplicates<F extends Finding>(findings: F[]): [F, ...F[]][] {
  // A change request is lifted by its own reviewer, so it never hides behind another finding.
  const entries = findings
    .filter(({ changeRequest }) => !changeRequest)
    .map((finding): Entry => ({ finding, terms: termsOf(finding) }));
  const links = [...linksByPlace(entries), ...linksByWording(entries)];
  const groups = new Map(entries.map((entry) => [entry.finding, groupOf(entry)]));
  for (const link of links.sort((a, b) => b.score - a.score)) join(link, groups);
  return [...groupBy(findings, (finding) => groups.get(finding) ?? finding).values()];
}

const isPlaced = ({ finding }: Entry): boolean => Boolean(finding.path && finding.line);

function linksOf(one: Entry, others: Iterable<Entry>): Link[] {
  const links = [...others].map((other) => ({ one, other, score: matchOf(one, other) }));
  return links.filter(({ score }) => score > 0);
}

function linksByPlace(entries: Entry[]): Link[] {
  const files = groupBy(entries.filter(isPlaced), ({ finding }) => finding.path);
  return [...files.values()].flatMap((file) =>
    file
      .sort((a, b) => (a.finding.line ?? 0) - (b.finding.line ?? 0))
      .flatMap((entry, index) => linksOf(entry, file.slice(index + 1, index + 1 + NEIGHBOURS))),
  );
}

function linksByWording(entries: Entry[]): Link[] {
  const unplaced = entries.filter((entry) => !isPlaced(entry));
  if (!unplaced.length) return [];
  const lookup = lookupAmong(entries);
  for (const entry of entries) lookup.add(entry);
  return unplaced.flatMap((entry) => linksOf(entry, lookup.candidatesFor(entry)));
}

function groupOf(entry: Entry): Group {
  const { author, path, line } = entry.finding;
  return {
    entries: [entry],
    authors: new Set([accountKey(author)]),
    path,
    lines: line ? [line] : [],
  };
}

function join(link: Link, groups: Map<Finding, Group>): void {
  const [one, other] = [groups.get(link.one.finding), groups.get(link.other.finding)];
  if (!one || !other || one === other) return;
  const [small, large] = one.entries.length < other.entries.length ? [one, other] : [other, one];
  if (conflict(small, large, link)) return;
  for (const entry of small.entries) {
    large.entries.push(entry);
    large.authors.add(accountKey(entry.finding.author));
    groups.set(entry.finding, large);
  }
  large.path ??= small.path;
  const lines = [...large.lines, ...small.lines];
  large.lines = lines.length ? [Math.min(...lines), Math.max(...lines)] : [];
}

/** A broad finding that matches two narrow ones must not make them one. */
function conflict(small: Group, large: Group, { one, other }: Link): boolean {
  if (small.path && large.path && small.path !== large.path) return true;
  const lines = [...small.lines, ...large.lines];
  const lone = small.entries.length + large.entries.length === 2;
  if (!lone && Math.max(...lines) - Math.min(...lines) > FARTHEST) return true;
  const linksOneAuthor = accountKey(one.finding.author) === accountKey(other.finding.author);
  return !linksOneAuthor && [...small.authors].some((author) => large.authors.has(author));
}

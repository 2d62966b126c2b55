import { redact } from '../../support/redact.ts';
import { clip } from '../../support/text.ts';
import { findingAt, isPadding, type Finding } from './findings.ts';
import { isRecognised, type RankedStep } from './ranking.ts';
import { withoutAccidents } from './signature.ts';
import { WEIGHTS, type WeighedLine } from './weigh.ts';

const MOST_LINES = 40;
const MOST_CHARACTERS = 6000;
const LONGEST_LINE = 300;
const GAP = '[…]';
/** What the other failed steps of a job may take up. */
const LINES_FOR_OTHER_STEPS = 8;

interface Room {
  lines: number;
  characters: number;
}

/** The lines that explain the first step, followed by a word on the others. */
export function excerptOf(first: RankedStep, others: RankedStep[]): string {
  const asides = others.slice(0, 2).flatMap((other, _, { length }) => {
    const lines = LINES_FOR_OTHER_STEPS / length - 1;
    const core = other.suspects[0]?.findings[0]?.core ?? ending(other.lines, 2);
    const shown = stitch(
      other.lines,
      core.map((at) => [at]),
      { lines, characters: lines * 200 },
    );
    return shown.length > 0 ? [GAP, ...shown] : [];
  });
  const room = {
    lines: MOST_LINES - asides.length,
    characters: MOST_CHARACTERS - asides.join('\n').length - 1,
  };
  return [...stitch(first.lines, windowsOf(first), room), ...asides].join('\n');
}

/** Groups of lines that are shown together or not at all, most needed first. */
function windowsOf({ lines, suspects }: RankedStep): number[][] {
  const [prime, ...rivals] = suspects;
  const [lead, ...siblings] = distinct(prime?.findings ?? []);
  const singly = (positions: number[] = []) => positions.map((at) => [at]);
  const coresOf = (findings: Finding[]) => findings.map(({ core }) => core);
  const leads = rivals
    .filter(({ role }) => WEIGHTS[role] >= WEIGHTS.error)
    .flatMap(({ findings }) => findings.slice(0, 1));

  if (prime && isRecognised(prime)) {
    const close = rivals.filter((rival) => isRecognised(rival) || rival.score >= WEIGHTS.error + 2);
    const isSiblings = ({ at }: Finding) =>
      siblings.some((sibling) => sibling.at <= at && at <= sibling.end);
    return [
      ...singly(lead?.core),
      ...singly(lead?.context.slice(0, 9)),
      ...singly(lastTally(lines)),
      ...coresOf(
        close
          .flatMap(({ findings }) => findings.slice(0, 1))
          .filter((rival) => !isSiblings(rival))
          .slice(0, 3),
      ),
      ...coresOf(siblings.slice(0, 2)),
      ...singly(lead?.context),
      ...coresOf(siblings.slice(2, 5)),
      ...singly(
        ending(lines, 3).filter((at) =>
          ['complaint', 'error', 'flagged'].includes(lines[at]?.role ?? ''),
        ),
      ),
    ];
  }
  // Without a report to trust, the excerpt also covers the places where causes usually are.
  return [
    ...singly(lead?.core),
    ...singly(lead && [...lead.context.slice(0, 6), ...before(lines, lead.at, 3)]),
    ...singly(ending(lines, 6)),
    ...coresOf(leads.slice(0, 3)),
    positionsOf(lines, ({ role }) => role === 'wrapUp').slice(-1),
    ...coresOf(siblings.slice(0, 3)),
    firstError(lines),
    ...coresOf(
      rivals
        .filter(({ role }) => role === 'complaint')
        .flatMap(({ findings }) => findings.slice(0, 2)),
    ),
    ...singly(lead?.context),
    ...singly(
      prime && WEIGHTS[prime.role] >= WEIGHTS.error
        ? ending(lines, 12)
        : [...beginning(lines, 6), ...ending(lines, 25)],
    ),
  ];
}

function distinct(findings: Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.filter(({ test, message, locations: [place] }) => {
    const key = [test, withoutAccidents(message), place?.path, place?.line].join();
    return !seen.has(key) && seen.add(key);
  });
}

const isTelling = (line: WeighedLine): boolean =>
  !isPadding(line) && line.role !== 'frame' && line.role !== 'wrapUp';

const positionsOf = (lines: WeighedLine[], wanted: (line: WeighedLine) => boolean): number[] =>
  lines.flatMap((line, at) => (wanted(line) ? [at] : []));

const beginning = (lines: WeighedLine[], count: number): number[] =>
  positionsOf(lines, isTelling).slice(0, count);

/** The last lines that say something, or failing that the very last; nearest to the end first. */
function ending(lines: WeighedLine[], count: number): number[] {
  const telling = positionsOf(lines, isTelling);
  return (telling.length > 0 ? telling : [...lines.keys()].slice(-2)).slice(-count).reverse();
}

const before = (lines: WeighedLine[], at: number, count: number): number[] =>
  positionsOf(lines, (line) => !isPadding(line))
    .filter((index) => index < at && index >= at - count)
    .reverse();

const lastTally = (lines: WeighedLine[]): number[] =>
  positionsOf(lines, ({ role }) => role === 'tally').slice(-1);

function firstError(lines: WeighedLine[]): number[] {
  const at = lines.findIndex(({ role }) => WEIGHTS[role] >= WEIGHTS.error);
  return at < 0 ? [] : findingAt(lines, at).core;
}

/** Takes each window that still fits, and returns the lines in the log's order. */
function stitch(lines: WeighedLine[], windows: number[][], room: Room): string[] {
  const texts = new Map<number, string>();
  const textAt = (at: number) => {
    const text = texts.get(at) ?? shownText(lines[at]?.text ?? '');
    texts.set(at, text);
    return text;
  };
  let chosen: number[] = [];
  let shown: string[] = [];
  for (const window of windows) {
    const wider = [...new Set([...chosen, ...window])]
      .filter((at) => lines[at])
      .sort((a, b) => a - b);
    const tried = wider.flatMap((at, index) => [
      ...between(lines, wider[index - 1], at, textAt),
      textAt(at),
    ]);
    if (tried.length > room.lines || tried.join('\n').length > room.characters) continue;
    [chosen, shown] = [wider, tried];
  }
  return shown;
}

/** A gap mark takes a line, so a single short line is shown in its place. */
function between(
  lines: WeighedLine[],
  from: number | undefined,
  to: number,
  textAt: (at: number) => string,
): string[] {
  if (from === undefined) return [];
  if (lines[to]?.afterCut || to - from > 2) return [GAP];
  const skipped = to - from === 2 ? lines[from + 1] : undefined;
  if (!skipped) return [];
  return skipped.role === 'pass' || skipped.text.length > 120 ? [GAP] : [textAt(from + 1)];
}

function shownText(text: string): string {
  const safe = redact(text);
  return safe.length > LONGEST_LINE ? clip(safe.replace(/\s{3,}/g, '  '), LONGEST_LINE) : safe;
}

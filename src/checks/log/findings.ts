import type { Location } from '../../model/diagnosis.ts';
import { isPresent } from '../../support/lists.ts';
import type { Rule } from '../tools/tool.ts';
import { COMPARISON } from './cues.ts';
import { locationsIn, toLocation } from './locations.ts';
import { WEIGHTS, type WeighedLine } from './weigh.ts';

/** One failure as a tool reported it. Numbers are positions among the step's lines. */
export interface Finding {
  at: number;
  /** The last line of its report. */
  end: number;
  rule?: Rule;
  test?: string;
  message: string;
  locations: Location[];
  /** The lines without which it cannot be understood. */
  core: number[];
  /** The lines that help, most helpful first. */
  context: number[];
}

/** How many lines a report may span. A test's can hold its whole source and output. */
const REACH = { test: 300, detailed: 80, other: 16 };
const CONTEXT_LINES = 14;
const FILE_NAME = /^\S+\.\w+$/;

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, n) => from + n);

export const isPadding = ({ role }: WeighedLine): boolean => role === 'pass' || role === 'noise';

/** Reads the report that opens at a line. */
export function findingAt(lines: WeighedLine[], at: number): Finding {
  const { rule, body = '' } = lines[at] ?? {};
  const bodyAt = (index: number) => lines[index]?.body ?? '';
  const opening = rule?.opens.exec(body)?.groups ?? {};
  const nameEnd = nameEndOf(lines, at);
  const block = blockAfter(lines, nameEnd, reachOf(lines[at], opening.test));
  const detail = opening.message ? undefined : detailOf(lines, at, block, opening.test);
  const stated = detail ?? at;
  const heading = headingOf(lines, at);
  const captured = {
    ...(heading === undefined ? {} : rule?.heading?.exec(bodyAt(heading))?.groups),
    ...(detail === undefined ? {} : rule?.detail?.exec(bodyAt(detail))?.groups),
    ...opening,
  };

  const later = stated < at ? range(stated + 1, at) : block.filter((index) => index > stated);
  const isOwnPlace = (index: number) => locationsIn(bodyAt(index)).length > 0;
  const placeAbove = block.findLast((index) => index < stated && isOwnPlace(index));
  const placeBelow = isOwnPlace(stated) ? undefined : later.find(isOwnPlace);
  const places = [stated, at, placeAbove, placeBelow].filter(isPresent);
  const comparisons = later.slice(0, 20).filter((index) => COMPARISON.test(bodyAt(index)));
  const explanation = later.filter((index) => lines[index]?.role !== 'frame');
  const fullName = [opening.test, ...range(at + 1, nameEnd + 1).map(bodyAt)].join(' ');

  return {
    at,
    end: block.at(-1) ?? at,
    rule,
    test: opening.test && fullName.replace(/:$/, '').trim(),
    message:
      rule?.says?.replace(/\{(\w+)\}/g, (_, name: string) => captured[name] ?? '') ??
      completed(
        captured.message ?? bodyAt(stated),
        explanation.slice(0, 3).map((index) => messageIn(bodyAt(index), rule)),
        rule?.wraps,
      ),
    locations: [
      ...places.flatMap((index) => locationsIn(bodyAt(index))),
      toLocation(captured.path, captured.line),
    ].filter(isPresent),
    core: [
      heading,
      ...range(at, nameEnd + 1),
      ...places,
      explanation[0],
      ...comparisons.slice(0, 3),
    ].filter(isPresent),
    context: [
      ...explanation.slice(0, 4),
      ...block.filter((index) => index < stated).slice(-3),
      ...(placeAbove === undefined ? [] : [placeAbove + 1]),
      ...later.filter((index) => lines[index]?.role === 'frame' && isOwnPlace(index)).slice(0, 2),
      ...explanation.slice(4, CONTEXT_LINES),
    ],
  };
}

function reachOf(line: WeighedLine | undefined, test: string | undefined): number {
  if (test || line?.rule?.kind === 'test') return REACH.test;
  return line?.rule?.detail || line?.role === 'failedCase' ? REACH.detailed : REACH.other;
}

function nameEndOf(lines: WeighedLine[], at: number): number {
  if (!lines[at]?.rule?.longName) return at;
  const near = lines.slice(at, at + 7);
  const error = near.findIndex(({ role }) => role === 'error');
  const end = error > 0 ? error - 1 : near.findIndex(({ body }) => body.endsWith(':'));
  return at + Math.max(0, end);
}

/** The lines up to the next report of the same sort, passing test or summary. */
function blockAfter(lines: WeighedLine[], at: number, reach: number): number[] {
  const block: number[] = [];
  for (const [offset, line] of lines.slice(at + 1, at + 1 + reach).entries()) {
    if (endsBlock(line, lines[at])) break;
    if (line.role !== 'noise' && line.role !== 'wrapUp') block.push(at + 1 + offset);
  }
  return block;
}

function endsBlock(line: WeighedLine, opener: WeighedLine | undefined): boolean {
  if (line.afterCut || line.role === 'pass' || line.role === 'testReport') return true;
  if (opener?.role !== 'testReport' && opener?.rule?.heading?.test(line.body)) return true;
  if (opener?.role === 'report' && line.role === 'warning') return /\bwarning\b/.test(line.body);
  if (line.rule) return line.rule === opener?.rule;
  return line.role === 'failedCase' && opener?.role === 'failedCase';
}

/** The line that states the cause, where the opening line only names what failed. */
function detailOf(
  lines: WeighedLine[],
  at: number,
  block: number[],
  test?: string,
): number | undefined {
  const { rule, role } = lines[at] ?? {};
  const fits = (index: number) => rule?.detail?.test(lines[index]?.body ?? '');
  const known =
    block.find(fits) ?? (rule?.detailAbove ? blockBefore(lines, at).find(fits) : undefined);
  if (known !== undefined || !(test || rule?.kind === 'test' || role === 'failedCase'))
    return known;
  if (rule?.weak && !test) return undefined;
  const states = (index: number) => {
    const line = lines[index];
    return line && (WEIGHTS[line.role] >= WEIGHTS.error || COMPARISON.test(line.body));
  };
  const untilTrace = block.findIndex((index) => lines[index]?.role === 'frame');
  const stating = (untilTrace > 0 ? block.slice(0, untilTrace) : block).slice(0, 40).find(states);
  return (
    stating ??
    block
      .slice(0, 3)
      .find((index) => ['plain', 'complaint', 'mention'].includes(lines[index]?.role ?? ''))
  );
}

function blockBefore(lines: WeighedLine[], at: number): number[] {
  const earlier = range(Math.max(0, at - REACH.detailed), at);
  const start = earlier.findLastIndex((index) =>
    ['pass', 'testReport'].includes(lines[index]?.role ?? ''),
  );
  return earlier.slice(start + 1);
}

function headingOf(lines: WeighedLine[], at: number): number | undefined {
  const line = lines[at];
  // Linters name a file once, and then only give positions in it.
  const heading =
    line?.rule?.heading ?? (/^\d+:\d+/.test(line?.body ?? '') ? FILE_NAME : undefined);
  if (!heading) return undefined;
  for (let index = at - 1; index >= Math.max(0, at - REACH.test); index -= 1) {
    if (heading.test(lines[index]?.body ?? '')) return index;
  }
  return undefined;
}

const messageIn = (body: string, rule?: Rule): string =>
  rule?.detail?.exec(body)?.groups?.message ?? body.replace(/^E +/, '');

/** A message that only leads in, such as `Not equal:` or `expect(received).toBe(expected)`. */
function completed(message: string, following: string[], wraps = false): string {
  if (wraps) return [message, ...following].join(' ').replace(/(?<=\.) .*/, '');
  if (/^(?:\|-?|>-?)$|^thread .+:$|: Failure$/.test(message))
    return completed(following[0] ?? '', following.slice(1));
  const sides = following.filter((line) => COMPARISON.test(line) && line.includes(':'));
  if (sides.length > 0) return [message.replace(/ \/\/ .*|:$/, ''), ...sides].join(', ');
  return message.endsWith(':') ? [message, ...following.slice(0, 1)].join(' ') : message;
}

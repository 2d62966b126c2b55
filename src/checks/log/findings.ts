import type { Location } from '../../model/diagnosis.ts';
import { isPresent } from '../../support/lists.ts';
import { blockOf, detailOf, headingOf, nameLinesOf } from './blocks.ts';
import { COMPARISON } from './cues.ts';
import { locationsIn, toLocation } from './locations.ts';
import type { WeighedLine } from './weigh.ts';

/** One failure as a tool reported it. */
export interface Finding {
  opener: WeighedLine;
  /** The position of the report's last line. */
  end: number;
  test?: string;
  message: string;
  locations: Location[];
  /** The lines without which it cannot be understood. */
  core: WeighedLine[];
  /** The lines that help, most helpful first. */
  context: WeighedLine[];
}

type Captures = Partial<Record<string, string>>;

const CONTEXT_LINES = 14;
const SEARCHED_FRAMES = 8;
/** A line that only announces the message. */
const LEAD_IN = /^(?:\|-?|>-?|thread .+:|.+: Failure|Expected:)$/;

/** Reads the report that opens at a line. */
export function findingAt(lines: WeighedLine[], opener: WeighedLine): Finding {
  const { rule } = opener;
  const opening = capturesOf(rule?.opens, opener);
  const nameLines = nameLinesOf(lines, opener);
  const block = blockOf(lines, opener, nameLines.length);
  const detail = opening.message ? undefined : detailOf(lines, opener, block, opening.test);
  const heading = headingOf(lines, opener);
  const captures = {
    ...capturesOf(rule?.heading, heading),
    ...capturesOf(rule?.detail, detail),
    ...opening,
  };

  const statement = detail ?? opener;
  const above = block.filter(({ at }) => at < statement.at);
  const below =
    statement.at < opener.at
      ? blockOf(lines, statement, 0)
      : block.filter(({ at }) => at > statement.at);
  const explanation = below.filter(({ role }) => role !== 'frame');
  const frames = below.filter(({ role }) => role === 'frame');
  const placeBelow = namesPlace(statement) ? undefined : below.find(namesPlace);
  const places = [statement, opener, above.findLast(namesPlace), placeBelow].filter(isPresent);
  const comparison = below.slice(0, 20).filter(({ body }) => COMPARISON.test(body));
  const innermostFrame = above.findLast(({ role }) => role === 'frame');
  const name = [captures.test, ...nameLines.map(({ body }) => body)].join(' ');

  return {
    opener,
    end: (block.at(-1) ?? opener).at,
    test: captures.test && name.replace(/:$/, '').trim(),
    message: messageOf(opener, captures, statement, explanation.slice(0, 4)),
    locations: [
      ...places.flatMap(({ body }) => locationsIn(body)),
      toLocation(captures.path, captures.line),
    ].filter(isPresent),
    core: [
      heading,
      ...nameLines,
      ...places,
      captures.test ? undefined : innermostFrame,
      explanation[0],
      ...comparison.slice(0, 3),
    ].filter(isPresent),
    context: [
      innermostFrame,
      ...explanation.slice(0, 3),
      explanation.findLast(({ role }) => role === 'error'),
      ...above.slice(-3).reverse(),
      ...frames.slice(0, SEARCHED_FRAMES).filter(namesPlace).slice(0, 3),
      ...explanation.slice(3, CONTEXT_LINES),
    ].filter(isPresent),
  };
}

const capturesOf = (pattern?: RegExp, line?: WeighedLine): Captures =>
  (line && pattern?.exec(line.body)?.groups) ?? {};

const namesPlace = ({ body }: WeighedLine): boolean => locationsIn(body).length > 0;

function messageOf(
  opener: WeighedLine,
  captures: Captures,
  statement: WeighedLine,
  following: WeighedLine[],
): string {
  const { rule } = opener;
  const said = rule?.says?.replace(/\{(\w+)\}/g, (blank, name: string) => captures[name] ?? blank);
  if (said && !/\{\w+\}/.test(said)) return said;
  const message = captures.message ?? statement.body;
  const rest = following.map(
    (line) => capturesOf(rule?.detail, line).message ?? line.body.replace(/^E +/, ''),
  );
  if (!rule && statement !== opener) return `${opener.body}: ${completed(message, rest)}`;
  return rule?.wraps
    ? [message, ...rest].join(' ').replace(/(?<=\.) .*/, '')
    : completed(message, rest);
}

/** Adds what a message such as `Not equal:` or `expect(received).toBe(expected)` leaves unsaid. */
function completed(message: string, [next, ...rest]: string[]): string {
  if (next === undefined) return message;
  if (LEAD_IN.test(message)) return completed(next, rest);
  const sides = [next, ...rest].filter((line) => COMPARISON.test(line) && /: +\S/.test(line));
  if (sides.length > 0) return [message.replace(/ \/\/ .*|:$/, ''), ...sides].join(', ');
  return message.endsWith(':') ? `${message} ${next}` : message;
}

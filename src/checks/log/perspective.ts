/** Corrects the roles that lines have by themselves with what the step as a whole shows. */
import { groupBy } from '../../support/lists.ts';
import { STRICT_ENDING } from './cues.ts';
import { WEIGHTS, type Role, type WeighedLine } from './weigh.ts';

const ROUTINE_REPEATS = 10;
const OPENING_WORDS = /^[^a-z+>-]{0,20}([a-z]{2,} [a-z]{2,}) /i;

export function inPerspective(lines: WeighedLine[]): WeighedLine[] {
  const withoutBystanders = recast(lines, bystandersOf(lines), 'noise');
  const withoutRoutine = recast(withoutBystanders, routineOf(withoutBystanders), 'routine');
  return recast(withoutRoutine, fatalWarningsOf(withoutRoutine), 'fatalWarning');
}

function recast(lines: WeighedLine[], chosen: WeighedLine[], role: Role): WeighedLine[] {
  const recasts = [...lines];
  for (const line of chosen) recasts[line.at] = { ...line, role, rule: undefined };
  return recasts;
}

/** A Docker build numbers the lines of each instruction. Those that did not fail are beside the point. */
function bystandersOf(lines: WeighedLine[]): WeighedLine[] {
  const numbered = lines.filter(({ text }) => /^#\d+ /.test(text));
  const instructions = [
    ...groupBy(numbered, ({ text }) => Number.parseInt(text.slice(1), 10)).values(),
  ];
  const others = instructions.filter(
    (output) => !output.some(({ text }) => /^#\d+ ERROR/.test(text)),
  );
  return others.length < instructions.length ? others.flat() : [];
}

/** Unremarkable lines that open with the same words again and again are some tool's progress. */
function routineOf(lines: WeighedLine[]): WeighedLine[] {
  const plain = lines.filter(
    ({ role, body }) => role === 'plain' && !/^(?:E |assert|expect)/i.test(body),
  );
  const alike = groupBy(plain, ({ body }) => OPENING_WORDS.exec(body)?.[1]);
  return [...alike].flatMap(([words, group]) =>
    words && group.length >= ROUTINE_REPEATS ? group : [],
  );
}

/** A step that has no error and ends by counting its warnings failed because of them. */
function fatalWarningsOf(lines: WeighedLine[]): WeighedLine[] {
  const count = lines.slice(-4).find(({ body }) => STRICT_ENDING.test(body));
  if (!count || lines.some(({ at, role }) => at < count.at && WEIGHTS[role] >= WEIGHTS.error))
    return [];
  return lines.filter(
    ({ at, role, body }) => at < count.at && role === 'warning' && /warn/i.test(body),
  );
}

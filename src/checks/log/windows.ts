import { groupBy } from '../../support/lists.ts';
import { before } from './blocks.ts';
import { findingAt, type Finding } from './findings.ts';
import { isRecognised, isSerious, type RankedStep, type Suspect } from './ranking.ts';
import { withoutAccidents } from './signature.ts';
import { isPadding, WEIGHTS, type WeighedLine } from './weigh.ts';

/** Lines that are shown together or not at all. */
export type Window = WeighedLine[];

/** What an excerpt of the step should hold, most needed first. */
export function windowsOf(ranked: RankedStep): Window[] {
  const [prime, ...rivals] = ranked.suspects;
  return prime && isRecognised(prime)
    ? aroundReport(ranked.lines, prime, rivals)
    : aroundGuess(ranked.lines, prime, rivals);
}

function aroundReport(lines: WeighedLine[], prime: Suspect, rivals: Suspect[]): Window[] {
  const { lead } = prime;
  const siblings = siblingsOf(prime);
  const isInSibling = ({ opener: { at } }: Finding) =>
    siblings.some(({ opener, end }) => opener.at <= at && at <= end);
  const others = leadsOf(rivals.filter(isSerious)).filter((other) => !isInSibling(other));
  return [
    ...singly([...lead.core, ...lead.context.slice(0, 9)]),
    ...singly(lines.filter(({ role }) => role === 'tally').slice(-1)),
    ...coresOf([...others.slice(0, 3), ...siblings.slice(0, 2)]),
    ...singly(lead.context),
    ...singly(others[0]?.context.filter(({ role }) => role === 'frame') ?? []),
    ...coresOf(siblings.slice(2, 5)),
    ...singly(
      ending(lines, 3).filter(({ role }) => ['complaint', 'error', 'flagged'].includes(role)),
    ),
  ];
}

/** Without a report to trust, the excerpt also covers the other places where causes tend to be. */
function aroundGuess(
  lines: WeighedLine[],
  prime: Suspect | undefined,
  rivals: Suspect[],
): Window[] {
  const { core = [], context = [], opener } = prime?.lead ?? {};
  const leadUp = opener ? before(lines, opener.at, 3).filter((line) => !isPadding(line)) : [];
  const firstError = lines.find(({ role }) => WEIGHTS[role] >= WEIGHTS.error);
  const firstComplaint = lines.find(({ role }) => role === 'complaint' || role === 'mention');
  const complaints = rivals.find(({ weight }) => weight === WEIGHTS.complaint)?.findings ?? [];
  return [
    ...singly([...core, ...context.slice(0, 7), ...leadUp.reverse(), ...ending(lines, 4)]),
    ...coresOf(leadsOf(rivals.filter(({ weight }) => weight >= WEIGHTS.error)).slice(0, 3)),
    firstError ? findingAt(lines, firstError).core : [],
    lines.filter(({ role }) => role === 'wrapUp').slice(-1),
    ...coresOf([...(prime ? siblingsOf(prime).slice(0, 3) : []), ...complaints.slice(0, 2)]),
    firstComplaint && !firstError ? findingAt(lines, firstComplaint).core : [],
    ...singly(context),
    ...singly(
      firstError
        ? [...ending(lines, 12), ...standingOut(lines)]
        : [...lines.filter(isTelling).slice(0, 8), ...ending(lines, 25)],
    ),
  ];
}

/** The suspect's other findings, those with a message of their own first. */
function siblingsOf({ findings }: Suspect): Finding[] {
  const identityOf = ({ test, message, locations: [place] }: Finding) =>
    [test ?? message, place?.path, place?.line].join();
  const distinct = [...groupBy(findings, identityOf).values()].map(([first]) => first);
  const alike = [...groupBy(distinct, ({ message }) => withoutAccidents(message)).values()];
  const repeats = alike.flatMap((group) => group.slice(1)).slice(0, 2);
  return [...repeats.slice(0, 1), ...alike.slice(1).map(([first]) => first), ...repeats.slice(1)];
}

const singly = (lines: WeighedLine[]): Window[] => lines.map((line) => [line]);
const coresOf = (findings: Finding[]): Window[] => findings.map(({ core }) => core);
const leadsOf = (suspects: Suspect[]): Finding[] => suspects.map(({ lead }) => lead);

const isTelling = (line: WeighedLine): boolean =>
  !isPadding(line) && line.role !== 'frame' && line.role !== 'wrapUp';

/** In a step that is nearly all routine, whatever is not may be the cause. */
function standingOut(lines: WeighedLine[]): WeighedLine[] {
  const telling = lines.filter(isTelling);
  return telling.length <= 25 ? telling : [];
}

/** The last lines that say something, nearest to the end first. A quiet step shows what it has. */
export function ending(lines: WeighedLine[], count: number): WeighedLine[] {
  const telling = lines.filter(isTelling);
  const isQuiet = !telling.some(({ role }) => WEIGHTS[role] >= WEIGHTS.complaint);
  const last = isQuiet ? lines.slice(-4) : [];
  return [...telling.slice(-count).reverse(), ...last.reverse()];
}

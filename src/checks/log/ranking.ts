import { groupBy } from '../../support/lists.ts';
import { findingAt, type Finding } from './findings.ts';
import { inPerspective } from './perspective.ts';
import { linesOf, type Step } from './steps.ts';
import { isPadding, weigh, WEIGHTS, type WeighedLine } from './weigh.ts';

/** The findings of one rule, or of one general cue. */
export interface Suspect {
  /** The finding to start from. */
  lead: Finding;
  findings: Finding[];
  /** The weight of its lines' role. */
  weight: number;
  /** The weight, raised by closeness to the end of the step. */
  score: number;
}

export interface RankedStep {
  step: Step;
  lines: WeighedLine[];
  /** Likeliest cause first. */
  suspects: Suspect[];
}

const MOST_FINDINGS = { listed: 200, incidental: 10 };
const CLOSENESS = { most: 2.5, fullWithin: 30, noneBeyond: 700 };
/** Errors that are no further apart than this belong to one outburst. */
const OUTBURST_GAP = 25;
const LONGEST_OUTBURST = 50;

export function rank(step: Step): RankedStep {
  const lines = inPerspective(weigh(linesOf(step.output)));
  const candidates = lines.filter(({ role }) => WEIGHTS[role] >= WEIGHTS.mention);
  const groups = groupBy(candidates, ({ rule, role }) => rule ?? role);
  const suspects = [...groups.values()].map((group) => suspectOf(lines, group));
  return { step, lines, suspects: suspects.sort((a, b) => b.score - a.score) };
}

/** A tool's rule reported it, and not in passing. */
export const isRecognised = ({ weight }: Suspect): boolean => weight >= WEIGHTS.weakTestReport;

/** It is recognised, or announces an error near the end of the step. */
export const isSerious = (suspect: Suspect): boolean =>
  isRecognised(suspect) || suspect.score >= WEIGHTS.error + 2;

function suspectOf(lines: WeighedLine[], group: [WeighedLine, ...WeighedLine[]]): Suspect {
  const [first] = group;
  const weight = WEIGHTS[first.role];
  const openers = isListed(first)
    ? group.slice(0, MOST_FINDINGS.listed)
    : lastOutburst(group, weight).slice(0, MOST_FINDINGS.incidental);
  const [lead = findingAt(lines, first), ...rest] = openers.map((opener) =>
    findingAt(lines, opener),
  );
  return {
    lead,
    findings: [lead, ...rest],
    weight,
    score: weight + closeness(lines, group.at(-1) ?? first),
  };
}

/** Every line of its sort stands for a failure, wherever in the step it is. */
const isListed = ({ role, rule }: WeighedLine): boolean =>
  rule ? role !== 'weakReport' || rule.says !== undefined : WEIGHTS[role] > WEIGHTS.error;

function lastOutburst(group: WeighedLine[], weight: number): WeighedLine[] {
  const start = group.findLastIndex(
    ({ at }, index) => at - (group[index - 1]?.at ?? -Infinity) > OUTBURST_GAP,
  );
  const outburst = group.slice(start);
  // The first error tends to cause the next. That is not so in an endless stream of errors, or
  // among lines that only sound like trouble: there the last is what stopped the step.
  return weight < WEIGHTS.error || outburst.length > LONGEST_OUTBURST
    ? outburst.reverse()
    : outburst;
}

/** A step stops soon after what stops it: errors long before its end were survived. */
function closeness(lines: WeighedLine[], { at }: WeighedLine): number {
  const { most, fullWithin, noneBeyond } = CLOSENESS;
  const isProgress = (line: WeighedLine) =>
    line.role !== 'frame' && !isPadding(line) && !/^[-+]/.test(line.text);
  const distance = Math.max(
    fullWithin,
    lines.slice(at, at + 5 * noneBeyond).filter(isProgress).length,
  );
  return (
    most * Math.max(0, 1 - Math.log(distance / fullWithin) / Math.log(noneBeyond / fullWithin))
  );
}

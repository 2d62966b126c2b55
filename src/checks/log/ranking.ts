import { groupBy } from '../../support/lists.ts';
import { findingAt, isPadding, type Finding } from './findings.ts';
import { linesOf, type Step } from './steps.ts';
import { namesTest, weigh, WEIGHTS, type Role, type WeighedLine } from './weigh.ts';

/** The findings of one rule, or of one general cue. The first is the one to start from. */
export interface Suspect {
  role: Role;
  score: number;
  findings: Finding[];
}

export interface RankedStep {
  step: Step;
  lines: WeighedLine[];
  /** Likeliest cause first. */
  suspects: Suspect[];
}

const MOST_FINDINGS = 200;
const MOST_FOR_CLOSENESS = 2.5;
/** Errors that are no further apart than this belong to one outburst. */
const OUTBURST_GAP = 25;

export function rank(step: Step): RankedStep {
  const lines = weigh(linesOf(step.output));
  const candidates = lines.flatMap((line, at) =>
    WEIGHTS[line.role] >= WEIGHTS.mention ? [{ line, at }] : [],
  );
  const suspects = [...groupBy(candidates, ({ line }) => line.rule ?? line.role).values()].map(
    (group) => {
      const { role, rule } = group[0].line;
      const all = group.map(({ at }) => at);
      const isCertain =
        WEIGHTS[role] >= WEIGHTS.report ||
        role === 'failedCase' ||
        role === 'flagged' ||
        rule?.kind === 'test' ||
        (rule && (namesTest(rule) || rule.says));
      const positions = isCertain ? all : lastOutburst(all);
      // Of lines that only sound like trouble, the last is the likeliest to have stopped the step.
      if (WEIGHTS[role] < WEIGHTS.error) positions.reverse();
      return {
        role,
        score: WEIGHTS[role] + closeness(lines, all.at(-1) ?? 0),
        findings: positions.slice(0, MOST_FINDINGS).map((at) => findingAt(lines, at)),
      };
    },
  );
  return { step, lines, suspects: suspects.sort((a, b) => b.score - a.score) };
}

/** A step stops soon after what stops it: errors long before its end were survived. */
function closeness(lines: WeighedLine[], at: number): number {
  const distance = lines
    .slice(at, at + 2000)
    .filter((line) => line.role !== 'frame' && !isPadding(line) && !/^[-+]/.test(line.text)).length;
  return MOST_FOR_CLOSENESS * Math.max(0, 1 - Math.log2(Math.max(1, distance / 30)) / 4.5);
}

function lastOutburst(positions: number[]): number[] {
  const start = positions.findLastIndex(
    (at, index) => at - (positions[index - 1] ?? -Infinity) > OUTBURST_GAP,
  );
  const outburst = positions.slice(start);
  // An unbroken stream of errors has no beginning that means anything.
  return outburst.length > 50 ? outburst.slice(-3) : outburst;
}

/** A tool's rule reported it, and not in passing. */
export const isRecognised = ({ role, findings }: Suspect): boolean =>
  WEIGHTS[role] >= WEIGHTS.report || findings.some(({ test }) => test);

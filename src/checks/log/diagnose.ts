import type { Diagnosis } from '../../model/diagnosis.ts';
import { isPresent, unique } from '../../support/lists.ts';
import { redact } from '../../support/redact.ts';
import { clip, oneLine } from '../../support/text.ts';
import { distinctLocations } from '../places.ts';
import { isAggregate } from './aggregate.ts';
import { excerptOf } from './excerpt.ts';
import { isPadding, type Finding } from './findings.ts';
import { kindOf } from './kind.ts';
import { withShortPaths } from './locations.ts';
import { isRecognised, rank, type RankedStep } from './ranking.ts';
import { failureCount, signatureOf, traitsOf, withoutAccidents } from './signature.ts';
import { stepsOf, type Step } from './steps.ts';
import { WEIGHTS } from './weigh.ts';

const LONGEST_HEADLINE = 200;
const LONGEST_NAME_IN_HEADLINE = 110;
const MOST_LOCATIONS = 10;
const MOST_TESTS = 50;
const MOST_STEPS = 4;

/** Explains a log that is small enough to hold, and has `\n` for line endings. */
export function diagnoseText(log: string): Diagnosis | undefined {
  const steps = stepsOf(log);
  const [cause, ...others] = stepsToExplain(steps);
  if (!cause) return undefined;
  const findings = findingsOf(cause);
  const headline = headlineOf(cause);
  const elsewhere = others.filter(hasReport).flatMap(findingsOf);
  const traits = hasClearCause(cause)
    ? traitsOf(findings)
    : [headline, cause.step.command].map(withoutAccidents);
  return {
    headline,
    snippet: excerptOf(cause, others),
    kind: kindOf(cause),
    locations: distinctLocations(
      [...findings, ...runnersUp(cause)].flatMap(({ locations }) => locations),
    ).slice(0, MOST_LOCATIONS),
    signature: signatureOf([...traits, ...traitsOf(elsewhere), failureCount(cause.lines)]),
    tests: unique(findings.map(({ test }) => test).filter(isPresent))
      .slice(0, MOST_TESTS)
      .map((test) => tidy(test, LONGEST_HEADLINE)),
    aggregate: isAggregate(steps, cause),
  };
}

const hasReport = ({ suspects }: RankedStep): boolean => suspects.some(isRecognised);

const hasClearCause = ({ suspects: [prime] }: RankedStep): boolean =>
  prime !== undefined && WEIGHTS[prime.role] >= WEIGHTS.error;

/** The step that holds the cause, then the other steps that failed. */
function stepsToExplain(steps: Step[]): RankedStep[] {
  const failed = steps
    .filter((step) => step.failed)
    .slice(0, MOST_STEPS)
    .map(rank);
  const [first] = failed;
  if (!first) {
    const work = steps.filter(({ isCleanUp }) => !isCleanUp);
    const last = (work.length > 0 ? work : steps)
      .slice(-MOST_STEPS)
      .map(rank)
      .filter(({ lines }) => lines.length > 0);
    return [last.findLast(hasReport) ?? last.findLast(hasClearCause) ?? last.at(-1)].filter(
      isPresent,
    );
  }
  if (!onlyPassesOn(first)) return failed;
  const earlier = steps.slice(0, steps.indexOf(first.step)).slice(-MOST_STEPS);
  const origin = earlier.map(rank).findLast(hasReport);
  return origin ? [origin, ...failed] : failed;
}

/** A step such as `exit 1`, which fails the job for an earlier step that was allowed to go on. */
const onlyPassesOn = (ranked: RankedStep): boolean =>
  !hasReport(ranked) &&
  ((ranked.lines.length <= 8 && /\bexit [1-9]/.test(ranked.step.command)) ||
    /^\S+(?:test-report|junit|test-result)/.test(ranked.step.command));

/** Every failure that the step is known to have. Failed tests may print anything, so they stand alone. */
function findingsOf({ suspects }: RankedStep): Finding[] {
  const [prime] = suspects;
  const peers = suspects.filter(
    (suspect) =>
      suspect === prime ||
      (suspect.role === prime?.role && WEIGHTS[suspect.role] >= WEIGHTS.report),
  );
  const findings = peers.flatMap((suspect) => suspect.findings);
  // A suite fails along with its tests, and adds nothing to them.
  const isSuite = ({ test, message }: Finding) =>
    test &&
    findings.length > 1 &&
    (/\d subtests? failed/.test(message) ||
      findings.some((other) => other.test?.startsWith(`${test}/`)));
  return findings.filter((finding) => !isSuite(finding));
}

const runnersUp = ({ suspects }: RankedStep): Finding[] =>
  suspects
    .filter(({ role, score }) => WEIGHTS[role] >= WEIGHTS.error && score >= WEIGHTS.error + 2)
    .flatMap(({ findings }) => findings.slice(0, 1));

function headlineOf(ranked: RankedStep): string {
  const [lead] = findingsOf(ranked);
  if (!lead) return tidy(lastWords(ranked), LONGEST_HEADLINE);
  const { test, message } = lead;
  const isNamed = !test || message.includes(test);
  return tidy(
    isNamed ? message : `${tidy(test, LONGEST_NAME_IN_HEADLINE)}: ${message}`,
    LONGEST_HEADLINE,
  );
}

/** For a step in which nothing looks like an error. */
function lastWords({ step, lines }: RankedStep): string {
  const spoken =
    lines.findLast(({ role }) => role === 'tally') ??
    lines.findLast((line) => !isPadding(line) && line.role !== 'wrapUp');
  if (spoken) return spoken.body;
  const [command] = step.command.split('\n', 1);
  return [command, lines.at(-1)?.body].filter(Boolean).join(': ');
}

const tidy = (text: string, limit: number): string =>
  clip(oneLine(withShortPaths(redact(text))), limit);

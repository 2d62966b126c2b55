// Diagnoses each failed check, and finds out whose fault it is.
import pLimit, { type LimitFunction } from 'p-limit';
import { type BaseFailure, failureOf, isSameJob, settleAggregates } from '../checks/blame.ts';
import { currentChecks } from '../checks/current.ts';
import { familyOf } from '../checks/own.ts';
import { attempt } from '../github/attempt.ts';
import { explain } from '../github/errors.ts';
import { listJobs } from '../github/runs.ts';
import type { Check } from '../model/checks.ts';
import type { Base, PullWithBase } from '../model/pull.ts';
import type { Overview } from '../overview/comment.ts';
import { recallFailure } from '../overview/memory.ts';
import { groupBy, isPresent, unique } from '../support/lists.ts';
import { plural } from '../support/text.ts';
import type { Context } from './context.ts';
import { examine, type Examination, examineCancelled } from './diagnose-check.ts';
import { linkFailures } from './link-failures.ts';
import type { Survey } from './survey-checks.ts';

const READS_AT_ONCE = 6;
const MOST_EXAMINED = 50;
/** Of the base branch's failures in jobs that do not fail here. */
const MOST_OTHER_JOBS = 3;
const MOST_CANCELLED = 10;

const hasFailed = ({ status }: Check) => status === 'fail';

/** One leg of every matrix comes before the second of any, so that no kind of job goes unread. */
function toExamine(failed: Check[]): Check[] {
  const families = groupBy(failed, ({ workflow, name }) => `${workflow} ${familyOf(name)}`);
  const legs = [...families.values()].flatMap((own) => own.map((check, leg) => ({ check, leg })));
  return legs
    .sort((one, other) => one.leg - other.leg)
    .slice(0, MOST_EXAMINED)
    .map(({ check }) => check);
}

/** Jobs that were cancelled because another in their run failed are not suspected. */
async function unmaskTimeouts({ github }: Context, checks: Check[], limit: LimitFunction) {
  const failedRuns = new Set(checks.filter(hasFailed).map(({ runId }) => runId));
  const suspects = checks
    .filter(
      ({ status, source, runId }) =>
        status === 'cancel' && source === 'job' && !failedRuns.has(runId),
    )
    .slice(0, MOST_CANCELLED);
  const timeouts = await limit.map(suspects, async (check) => {
    const examination = await examineCancelled(github, check);
    return examination && ([check, examination] as const);
  });
  return timeouts.filter(isPresent);
}

async function examineBase(
  { github, options }: Context,
  base: Base,
  { checks, ownJobs }: Survey,
  limit: LimitFunction,
): Promise<BaseFailure[]> {
  const failed = checks.filter(hasFailed);
  if (failed.length === 0) return [];
  const sources = { checks: await base.readChecks(), runs: [], required: [], ownJobs };
  const onBase = currentChecks(sources, options).filter(hasFailed);
  const failsHere = (check: Check) => failed.some((own) => isSameJob(own, check));
  const others = onBase.filter((check) => !failsHere(check)).slice(0, MOST_OTHER_JOBS);
  return limit.map([...toExamine(onBase.filter(failsHere)), ...others], async (check) => ({
    check,
    diagnosis: (await examine(github, check)).diagnosis,
  }));
}

/** The rollup shows only a run's latest attempt. Gives a function that adds the earlier ones. */
async function readAttempts({ github }: Context, { checks, runs }: Survey, limit: LimitFunction) {
  const failedRuns = new Set(checks.filter(hasFailed).map(({ runId }) => runId));
  const repeated = runs.filter((run) => run.attempt > 1 && failedRuns.has(run.id));
  const jobsByRun = new Map(
    await limit.map(repeated, async ({ id }) => [id, await attempt(listJobs(github, id))] as const),
  );
  return (check: Check): Check => {
    const jobs = jobsByRun.get(check.runId ?? 0);
    if (!jobs) return check;
    const earlier = jobs.value?.filter(({ id, name }) => name === check.name && id !== check.id);
    // Unread attempts count as failures, so that no job is rerun without end.
    const states = earlier?.length ? earlier.map(({ state }) => state) : (['failure'] as const);
    return { ...check, otherRuns: [...check.otherRuns, ...states] };
  };
}

function warningsOf(examinations: Examination[], unexamined: number): string[] {
  // A log that expired, or that never was, leaves nothing for the user to do.
  const faults = examinations
    .map(({ fault }) => fault)
    .filter((fault) => fault && fault.kind !== 'not-found' && fault.kind !== 'gone');
  return [
    ...unique(faults.map((fault) => explain(fault, "read a job's log", 'actions: read'))),
    ...(unexamined > 0
      ? [
          `${plural(unexamined, 'failed check')} went undiagnosed, as at most ${MOST_EXAMINED} are read.`,
        ]
      : []),
  ];
}

export async function explainFailures(
  context: Context,
  { pull, base }: PullWithBase,
  survey: Survey,
  overview: Overview | undefined,
): Promise<{ checks: Check[]; warnings: string[] }> {
  const limit = pLimit(READS_AT_ONCE);
  const failed = survey.checks.filter(hasFailed);
  const [examined, timeouts, onBase, withAttempts] = await Promise.all([
    limit.map(
      toExamine(failed),
      async (check) => [check, await examine(context.github, check)] as const,
    ),
    unmaskTimeouts(context, survey.checks, limit),
    examineBase(context, base, survey, limit),
    readAttempts(context, survey, limit),
  ]);
  const examinations = new Map<Check, Examination>([...examined, ...timeouts]);

  const checks = survey.checks.map((surveyed): Check => {
    const examination = examinations.get(surveyed);
    if (!examination && !hasFailed(surveyed)) return surveyed;
    const check = withAttempts(surveyed);
    const remembered = recallFailure(overview, check);
    // What an earlier run read in a log that is now out of reach beats what is left.
    if (examination?.fault && remembered && remembered.blame !== 'unknown') {
      return { ...check, failure: remembered };
    }
    const found = failureOf(check, examination?.diagnosis, onBase);
    const failure = { ...found, knownIssue: remembered?.knownIssue };
    return { ...check, status: 'fail', failure };
  });
  return {
    checks: await linkFailures(context, pull, settleAggregates(checks)),
    warnings: warningsOf([...examinations.values()], failed.length - examined.length),
  };
}

// Why one check failed, from the best source that can be read.
import { diagnoseLog } from '../checks/log/index.ts';
import { diagnoseReport } from '../checks/reported.ts';
import { attempt } from '../github/attempt.ts';
import type { GitHub } from '../github/client.ts';
import type { GitHubError } from '../github/errors.ts';
import { readJobLog } from '../github/logs.ts';
import { listAnnotations } from '../github/runs.ts';
import type { Diagnosis } from '../model/diagnosis.ts';
import type { CheckRun } from '../model/pull.ts';

export interface Examination {
  diagnosis?: Diagnosis;
  /** Why the log could not be read. */
  fault?: GitHubError;
}

/** From what the check itself reported: annotations, output or description. */
async function diagnoseFromReport(github: GitHub, { id, title, output }: CheckRun) {
  const annotations = id === undefined ? undefined : await attempt(listAnnotations(github, id));
  return diagnoseReport({ title, output, annotations: annotations?.value ?? [] });
}

export async function examine(github: GitHub, check: CheckRun): Promise<Examination> {
  const { id, source, completedAt } = check;
  const log =
    source === 'job' && id !== undefined
      ? await attempt(readJobLog(github, { id, completedAt }, diagnoseLog))
      : undefined;
  if (log?.value) return { diagnosis: log.value };
  return { diagnosis: await diagnoseFromReport(github, check), fault: log?.fault };
}

/**
 * A job that hits `timeout-minutes` reports itself cancelled. Only its annotations tell, while its
 * log shows where it hung. Gives nothing for a job that really was cancelled.
 */
export async function examineCancelled(
  github: GitHub,
  check: CheckRun,
): Promise<Examination | undefined> {
  const reported = await diagnoseFromReport(github, check);
  if (reported?.kind !== 'timeout') return undefined;
  const { diagnosis } = await examine(github, check);
  return { diagnosis: { ...reported, snippet: diagnosis?.snippet ?? reported.snippet } };
}

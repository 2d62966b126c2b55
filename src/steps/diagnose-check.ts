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
export async function diagnoseFromReport(github: GitHub, { id, title, output }: CheckRun) {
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

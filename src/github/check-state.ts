import type { CheckState } from '../model/pull.ts';

const STATE_BY_OUTCOME: Record<string, CheckState> = {
  success: 'success',
  neutral: 'skipped',
  skipped: 'skipped',
  failure: 'failure',
  error: 'failure',
  timed_out: 'timed_out',
  startup_failure: 'startup_failure',
  cancelled: 'cancelled',
  // GitHub gave up on it: like a cancelled run, it will not finish unless it is run again.
  stale: 'cancelled',
  action_required: 'action_required',
  waiting: 'waiting',
};

/** From a check run, a workflow run or a commit status, in either API's spelling. */
export const checkState = (status: string | null, conclusion?: string | null): CheckState =>
  STATE_BY_OUTCOME[(conclusion ?? status ?? '').toLowerCase()] ?? 'running';

/** A job's page names its run, which helps when the token may not read the run itself. */
export function runIdIn(url: string | null | undefined): number | undefined {
  const [, id] = /\/actions\/runs\/(\d+)/.exec(url ?? '') ?? [];
  return id ? Number(id) : undefined;
}

export const sourceOfApp = (slug: string | undefined) =>
  slug === 'github-actions' ? 'job' : 'app';

export const outputOf = (...parts: (string | null | undefined)[]): string | undefined =>
  parts.filter(Boolean).join('\n\n') || undefined;

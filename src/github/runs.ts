// Workflow runs and their jobs.
import type { Annotation, CheckRun, WorkflowRun } from '../model/pull.ts';
import { checkState } from './check-state.ts';
import type { GitHub } from './client.ts';
import { PAGE_SIZE } from './paging.ts';

export type Job = Pick<CheckRun, 'id' | 'name' | 'state'>;

export async function listRuns(github: GitHub, sha: string): Promise<WorkflowRun[]> {
  const runs = await github.paginate(github.rest.actions.listWorkflowRunsForRepo, {
    ...github.repo,
    head_sha: sha,
    exclude_pull_requests: true,
    per_page: PAGE_SIZE,
  });
  return runs.map((run) => ({
    id: Number(run.id),
    workflowId: run.workflow_id,
    workflow: run.name || run.path,
    event: run.event,
    state: checkState(run.status, run.conclusion),
    attempt: run.run_attempt ?? 1,
    url: run.html_url,
  }));
}

/** The jobs of every attempt of a run. */
export async function listJobs(github: GitHub, runId: number): Promise<Job[]> {
  const jobs = await github.paginate(github.rest.actions.listJobsForWorkflowRun, {
    ...github.repo,
    run_id: runId,
    filter: 'all',
    per_page: PAGE_SIZE,
  });
  return jobs.map(({ id, name, status, conclusion }) => ({
    id: Number(id),
    name,
    state: checkState(status, conclusion),
  }));
}

/** The first page, which is more than a job can have. */
export async function listAnnotations(github: GitHub, checkId: number): Promise<Annotation[]> {
  const { data } = await github.rest.checks.listAnnotations({
    ...github.repo,
    check_run_id: checkId,
    per_page: PAGE_SIZE,
  });
  return data.map((note) => ({
    path: note.path,
    line: note.start_line,
    level: (note.annotation_level ?? 'notice') as Annotation['level'],
    title: note.title ?? undefined,
    message: note.message ?? '',
  }));
}

export async function rerunFailedJobs(github: GitHub, runId: number): Promise<void> {
  await github.rest.actions.reRunWorkflowFailedJobs({ ...github.repo, run_id: runId });
}

export async function rerunJob(github: GitHub, jobId: number): Promise<void> {
  await github.rest.actions.reRunJobForWorkflowRun({ ...github.repo, job_id: jobId });
}

import type { CommitStatus } from '../model/gate.ts';
import type { GitHub } from './client.ts';

export async function setCommitStatus(
  github: GitHub,
  sha: string,
  { context, state, description }: CommitStatus,
  url: string,
): Promise<void> {
  await github.rest.repos.createCommitStatus({
    ...github.repo,
    sha,
    context,
    state,
    description,
    target_url: url,
    // Only the newest status of a context counts.
    request: { idempotent: true },
  });
}

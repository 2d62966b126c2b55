import type { GitHub } from './client.ts';
import { ignoring } from './errors.ts';

const request = { idempotent: true };

/** GitHub creates a label that does not exist yet. */
export async function addLabels(github: GitHub, number: number, labels: string[]): Promise<void> {
  await github.rest.issues.addLabels({ ...github.repo, issue_number: number, labels, request });
}

export async function removeLabel(github: GitHub, number: number, name: string): Promise<void> {
  await github.rest.issues
    .removeLabel({ ...github.repo, issue_number: number, name, request })
    .catch(ignoring('not-found'));
}

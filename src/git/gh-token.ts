import { getExecOutput } from '@actions/exec';

/** The token that the GitHub CLI is logged in with, if it is installed and logged in. */
export async function ghToken(host: string): Promise<string | undefined> {
  try {
    const args = ['auth', 'token', '--hostname', host];
    return (await getExecOutput('gh', args, { silent: true })).stdout.trim() || undefined;
  } catch {
    return undefined;
  }
}

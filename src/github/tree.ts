import type { GitHub } from './client.ts';

/** The path of every file in a commit, or nothing if there are more than GitHub lists. */
export async function listPaths(github: GitHub, sha: string): Promise<string[] | undefined> {
  const { data } = await github.rest.git.getTree({
    ...github.repo,
    tree_sha: sha,
    recursive: 'true',
    request: { optional: true },
  });
  if (data.truncated) return undefined;
  return data.tree.filter(({ type }) => type === 'blob').map(({ path }) => path);
}

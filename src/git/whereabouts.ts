// Which repository and pull request a person's checkout belongs to.
import { parseRepository, type Repository } from '../model/repository.ts';
import { askGit } from './run.ts';

export interface Remote {
  repository: Repository;
  /** Known for a web address only, since an SSH host may be an alias. */
  host?: string;
}

function parseRemote(url = ''): Remote | undefined {
  const [, name = ''] = /[:/]([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url) ?? [];
  const repository = parseRepository(name);
  const host = /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).host : undefined;
  return repository && { repository, host };
}

const config = (cwd: string, key: string) => askGit(['config', '--get', key], { cwd });

/** In a fork's clone, pull requests live in `upstream`. */
export async function baseRemote(cwd: string): Promise<Remote | undefined> {
  const names = (await askGit(['remote'], { cwd }))?.split('\n') ?? [];
  const name = ['upstream', 'origin'].find((usual) => names.includes(usual)) ?? names[0];
  return name ? parseRemote(await config(cwd, `remote.${name}.url`)) : undefined;
}

/** What identifies the current branch's pull request: its number, its head, or just the commit. */
export async function currentHead(cwd: string) {
  const sha = await askGit(['rev-parse', '--verify', 'HEAD'], { cwd });
  const branch = await askGit(['symbolic-ref', '--short', 'HEAD'], { cwd });
  if (!branch) return { sha };

  // `gh pr checkout` leaves this for a fork's branch.
  const tracked = await config(cwd, `branch.${branch}.merge`);
  const [, number] = /^refs\/pull\/(\d+)\/head$/.exec(tracked ?? '') ?? [];
  if (number) return { numbers: [Number(number)] };

  const pushedTo =
    (await config(cwd, `branch.${branch}.pushRemote`)) ??
    (await config(cwd, 'remote.pushDefault')) ??
    (await config(cwd, `branch.${branch}.remote`)) ??
    'origin';
  const remote = parseRemote((await config(cwd, `remote.${pushedTo}.url`)) ?? pushedTo);
  return { sha, label: remote && `${remote.repository.owner}:${branch}` };
}

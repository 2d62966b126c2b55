// Keeps credentials from a command, and the command's settings and hooks from git's later calls.
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { fileFaultOf, UserError } from '../support/errors.ts';
import type { Checkout } from './checkout.ts';
import { withoutCredentials, withoutToken } from './credentials.ts';
import { askGit } from './run.ts';

/** One character a byte. Both are absent if there is no such file. */
interface FileState {
  content?: string;
  mode?: number;
}

async function stateOf(path: string): Promise<FileState> {
  const found = await stat(path).catch(() => undefined);
  const content = found?.isFile()
    ? await readFile(path, 'latin1').catch(() => undefined)
    : undefined;
  return { content, mode: content === undefined ? undefined : found?.mode };
}

async function put(path: string, { content, mode }: FileState): Promise<void> {
  if ((await stateOf(path)).content === content) return;
  try {
    if (content === undefined) return await rm(path);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { encoding: 'latin1', mode });
  } catch (error) {
    throw new UserError(`Could not rewrite git's file ${path}: ${fileFaultOf(error)}.`);
  }
}

/** The files, and all that they include under any condition. */
async function withIncludes(checkout: Checkout, files: string[]): Promise<Set<string>> {
  const found = new Set(files);
  for (const file of found) {
    if (!existsSync(file)) continue;
    const question = ['--type=path', '-z', '--get-regexp', String.raw`^include(if\..*)?\.path$`];
    const settings = await askGit(['config', '--file', file, ...question], checkout);
    for (const setting of settings?.split('\0').filter(Boolean) ?? []) {
      found.add(resolve(dirname(file), setting.slice(setting.indexOf('\n') + 1)));
    }
  }
  return found;
}

async function checkoutFiles({ gitDir, commonDir }: Checkout): Promise<string[]> {
  const ignore = ['**/{objects,refs,logs}/**'];
  const submodules = await glob('modules/**/config', { cwd: gitDir, absolute: true, ignore });
  return [join(commonDir, 'config'), join(gitDir, 'config.worktree'), ...submodules];
}

function userFiles(): string[] {
  const { GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM, XDG_CONFIG_HOME } = process.env;
  const folder = join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
  const global = [join(homedir(), '.gitconfig'), join(folder, 'config')];
  return [
    GIT_CONFIG_SYSTEM || '/etc/gitconfig',
    ...(GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : global),
  ];
}

/** Where git and curl store passwords. */
const passwordFiles = () => ['.git-credentials', '.netrc'].map((name) => join(homedir(), name));

async function hookFiles({ commonDir }: Checkout): Promise<string[]> {
  const folder = join(commonDir, 'hooks');
  return (await readdir(folder).catch(() => [])).map((name) => join(folder, name));
}

/**
 * During `work` the checkout's configuration holds no credentials, and the user's not the token.
 * Afterwards both are as they were, and so are the hooks. `reverted` lists what `work` had changed.
 */
export async function withConfigGuarded<Value>(
  checkout: Checkout,
  token: string,
  work: () => Promise<Value>,
): Promise<{ value: Value; reverted: string[] }> {
  const own = await withIncludes(checkout, await checkoutFiles(checkout));
  const users = await withIncludes(checkout, userFiles());
  const saved = new Map<string, FileState>();
  for (const path of [...own, ...users, ...passwordFiles(), ...(await hookFiles(checkout))]) {
    saved.set(path, await stateOf(path));
  }
  const shown = (path: string) => {
    const clean = (line: string) =>
      withoutToken(own.has(path) ? withoutCredentials(line) : line, token);
    return saved.get(path)?.content?.split('\n').map(clean).join('\n');
  };
  const guarded = async () => new Set([...saved.keys(), ...(await hookFiles(checkout))]);

  try {
    for (const [path, state] of saved) await put(path, { ...state, content: shown(path) });
    const value = await work();
    const reverted: string[] = [];
    for (const path of await guarded()) {
      if ((await stateOf(path)).content !== shown(path)) reverted.push(path);
    }
    return { value, reverted };
  } finally {
    for (const path of await guarded()) await put(path, saved.get(path) ?? {});
  }
}

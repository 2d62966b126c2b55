// Not through @actions/exec, which crashes when git ends before it has read its input.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { messageOf, UserError } from '../support/errors.ts';

export type Environment = Record<string, string | undefined>;

export interface GitOptions {
  cwd: string;
  /** Added to our own environment. `undefined` takes a variable out. */
  env?: Environment;
  /** Settings for this call alone, as `key=value`. They show in the list of processes. */
  config?: string[];
  input?: string | Buffer;
}

export interface GitOutput {
  /** `null` if a signal ended it. */
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

/** Whoever wrote the checkout's code must not get to run it through our git. */
const WITHOUT_HOOKS = [`core.hooksPath=${devNull}`, 'core.fsmonitor=false'];

async function execute(args: string[], { cwd, env, config = [], input }: GitOptions) {
  const settings = [...WITHOUT_HOOKS, ...config].flatMap((setting) => ['-c', setting]);
  try {
    const child = spawn('git', ['-C', cwd, ...settings, ...args], {
      // Windows looks for a program in the working directory first.
      cwd: dirname(process.execPath),
      env: { ...process.env, GIT_TERMINAL_PROMPT: '0', ...env },
    });
    child.stdin.on('error', () => {}).end(input);
    const [stdout, stderr] = await Promise.all([
      buffer(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { exitCode: child.exitCode, stdout, stderr };
  } catch (error) {
    throw new UserError(`Could not run git: ${messageOf(error)}`);
  }
}

/** Runs git, whatever its exit code turns out to be. */
export async function tryGit(args: string[], options: GitOptions): Promise<GitOutput> {
  const ended = await execute(args, options);
  return { ...ended, stdout: ended.stdout.toString() };
}

/** For contents and file names, which need not be UTF-8. A failure is an error in git's own words. */
export async function gitBytes(args: string[], options: GitOptions): Promise<Buffer> {
  const { exitCode, stdout, stderr } = await execute(args, options);
  if (exitCode === 0) return stdout;
  throw new UserError(`git ${args[0]} failed: ${(stderr || stdout.toString()).trim()}`);
}

/** What git printed, less the last line feed. */
export async function git(args: string[], options: GitOptions): Promise<string> {
  return (await gitBytes(args, options)).toString().replace(/\n$/, '');
}

/** For a question that may have no answer, such as an unset configuration key. */
export async function askGit(args: string[], options: GitOptions): Promise<string | undefined> {
  const { exitCode, stdout } = await tryGit(args, options);
  return (exitCode === 0 && stdout.trim()) || undefined;
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { type ExecOutput, getExecOutput } from '@actions/exec';
import { messageOf, UserError } from '../support/errors.ts';

export type Environment = Record<string, string | undefined>;

export interface GitOptions {
  cwd: string;
  /** Added to our own environment. `undefined` takes a variable out. */
  env?: Environment;
  /** Settings for this call alone, as `key=value`. They show in the list of processes. */
  config?: string[];
}

type Input = string | Buffer;

/** Whoever wrote the checkout's code must not get to run it through our git. */
const WITHOUT_HOOKS = [`core.hooksPath=${devNull}`, 'core.fsmonitor=false'];

export const onlySet = (env: Environment): Record<string, string> =>
  Object.fromEntries(
    Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );

function invocation(args: string[], { cwd, env, config = [] }: GitOptions) {
  const settings = [...WITHOUT_HOOKS, ...config].flatMap((setting) => ['-c', setting]);
  return {
    argv: ['-C', cwd, ...settings, ...args],
    // Windows looks for a program in the working directory first.
    cwd: dirname(process.execPath),
    env: onlySet({ ...process.env, GIT_TERMINAL_PROMPT: '0', ...env }),
  };
}

function cannotRun(error: unknown): never {
  throw new UserError(`Could not run git: ${messageOf(error)}`);
}

const failure = ([command]: string[], said: string) =>
  new UserError(`git ${command} failed: ${said.trim()}`);

/** Runs git, whatever its exit code turns out to be. */
export function tryGit(args: string[], options: GitOptions): Promise<ExecOutput> {
  const { argv, ...place } = invocation(args, options);
  const quietly = { ...place, silent: true, ignoreReturnCode: true };
  return getExecOutput('git', argv, quietly).catch(cannotRun);
}

/** What git printed, less the last line feed. A failure is an error in git's own words. */
export async function git(args: string[], options: GitOptions): Promise<string> {
  const { exitCode, stdout, stderr } = await tryGit(args, options);
  if (exitCode !== 0) throw failure(args, stderr || stdout);
  return stdout.replace(/\n$/, '');
}

/** For a question that may have no answer, such as an unset configuration key. */
export async function askGit(args: string[], options: GitOptions): Promise<string | undefined> {
  const { exitCode, stdout } = await tryGit(args, options);
  return (exitCode === 0 && stdout.trim()) || undefined;
}

/**
 * For contents and file names, which need not be UTF-8. Not through @actions/exec: that takes
 * quadratic time over output with no line feeds, and crashes if git ends with its input unread.
 */
export async function gitBytes(args: string[], options: GitOptions, input?: Input) {
  const { argv, ...place } = invocation(args, options);
  const child = spawn('git', argv, place);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]).catch(cannotRun);
  if (child.exitCode !== 0) throw failure(args, stderr || stdout.toString());
  return stdout;
}

/** For a command that reads standard input, and answers with at most a hash or a count. */
export async function feedGit(args: string[], options: GitOptions, input: Input): Promise<string> {
  return (await gitBytes(args, options, input)).toString().trim();
}

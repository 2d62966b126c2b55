import { devNull } from 'node:os';
import { type ExecOutput, getExecOutput } from '@actions/exec';
import { messageOf, UserError } from '../support/errors.ts';

export interface GitOptions {
  cwd: string;
  /** Added to our own environment. */
  env?: Record<string, string>;
  input?: string;
}

/** Whoever wrote the checkout's code must not get to run it through our git. */
const WITHOUT_HOOKS = ['-c', `core.hooksPath=${devNull}`, '-c', 'core.fsmonitor=false'];

/** Runs git, whatever its exit code turns out to be. */
export async function tryGit(args: string[], { cwd, env, input }: GitOptions): Promise<ExecOutput> {
  try {
    return await getExecOutput('git', [...WITHOUT_HOOKS, ...args], {
      cwd,
      env: { ...(process.env as Record<string, string>), GIT_TERMINAL_PROMPT: '0', ...env },
      input: Buffer.from(input ?? ''),
      silent: true,
      ignoreReturnCode: true,
    });
  } catch (error) {
    throw new UserError(`Could not run git: ${messageOf(error)}`);
  }
}

/** What git printed, less the last line feed. A failure is an error in git's own words. */
export async function git(args: string[], options: GitOptions): Promise<string> {
  const { exitCode, stdout, stderr } = await tryGit(args, options);
  if (exitCode !== 0) throw new UserError(`git ${args[0]} failed: ${(stderr || stdout).trim()}`);
  return stdout.replace(/\n$/, '');
}

/** For a question that may have no answer, such as an unset configuration key. */
export async function askGit(args: string[], options: GitOptions): Promise<string | undefined> {
  const { exitCode, stdout } = await tryGit(args, options);
  return (exitCode === 0 && stdout.trim()) || undefined;
}

import { GitHubError } from './errors.ts';

export type Attempt<Value> =
  { value: Value; fault?: undefined } | { value?: undefined; fault: GitHubError };

/** For a request whose failure must not end the run. Anything but GitHub's faults is rethrown. */
export async function attempt<Value>(request: Promise<Value>): Promise<Attempt<Value>> {
  try {
    return { value: await request };
  } catch (error) {
    if (error instanceof GitHubError) return { fault: error };
    throw error;
  }
}

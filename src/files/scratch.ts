import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives a function that makes a folder on first use. Two steps of one job get one each. */
export function scratchFolder(): () => string {
  let folder: string | undefined;
  return () => (folder ??= mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'pr-triage-')));
}

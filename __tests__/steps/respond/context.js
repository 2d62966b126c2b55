import { parseOptions } from '../../../src/options/index.ts';
import { freshMemo } from '../../../src/steps/context.ts';
import { clientFor } from '../../support/stand-in.js';

/** A new run's context, for calling a step or a mode without starting a process. */
export function contextFor(github, inputs = {}) {
  const options = parseOptions((name) => inputs[name]);
  return {
    github: clientFor(github, { readOnly: options.dryRun }),
    options,
    log: { info() {}, progress() {} },
    event: 'workflow_dispatch',
    workspace: github.tempDir(),
    memo: freshMemo(),
  };
}

export const writeNames = (github) => github.writes.map(({ name }) => name);

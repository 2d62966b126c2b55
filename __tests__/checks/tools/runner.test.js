import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads the end of a job whose runner was shut down', async () => {
  const headline = 'The runner has received a shutdown signal.';
  const gist = await gistOf([
    'Error: logged on purpose',
    `##[error]${headline}`,
    '##[error]The operation was canceled.',
  ]);
  expect(gist).toBe(`[infra] ${headline}`);
});

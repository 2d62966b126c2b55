import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads a missing command', async () => {
  const gist = await gistOf(['/tmp/a.sh: line 3: pnpm: command not found']);
  expect(gist).toBe('[config] pnpm: command not found');
});

it('reads ShellCheck', async () => {
  const gist = await gistOf([
    'In run.sh line 2:',
    'echo $1',
    '     ^-- SC2086 (info): Double quote.',
  ]);
  expect(gist).toBe('[lint] SC2086 (info): Double quote. @ run.sh:2');
});

it('reads git diff', async () => {
  const gist = await gistOf(['diff --git a/dist/a.js b/dist/a.js', '-old', '+new']);
  expect(gist).toBe('[other] dist/a.js differs from what is committed @ dist/a.js');
});

import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads ESLint', async () => {
  const gist = await gistOf([
    '/home/runner/work/shop/shop/src/a.js',
    '  1:1  warning  No console  no-console',
    '  4:7  error  Unused x  no-unused-vars',
  ]);
  expect(gist).toBe('[lint] Unused x no-unused-vars @ src/a.js:4');
});

it('reads Prettier', async () => {
  const gist = await gistOf([
    '[warn] src/a.js',
    '[warn] Code style issues found in the above file.',
  ]);
  expect(gist).toBe('[lint] Prettier would reformat src/a.js @ src/a.js');
});

it('reads Biome', async () => {
  const gist = await gistOf([
    'src/a.js:2:1 lint/suspicious/noDebugger ━━━━━━',
    '  × Remove the debugger.',
  ]);
  expect(gist).toBe('[lint] Remove the debugger. @ src/a.js:2');
});

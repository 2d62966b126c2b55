import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads tsc', async () => {
  const gist = await gistOf(["src/a.ts(1,7): error TS2304: Cannot find name 'x'."]);
  expect(gist).toBe("[type] TS2304: Cannot find name 'x'. @ src/a.ts:1");
});

it('reads tsc under Turborepo', async () => {
  const gist = await gistOf(["web:build: src/a.ts:1:7 - error TS2304: Cannot find name 'x'."]);
  expect(gist).toBe("[type] TS2304: Cannot find name 'x'. @ src/a.ts:1");
});

it('reads Next.js', async () => {
  const gist = await gistOf([
    'Failed to compile.',
    './app/page.tsx:9:3',
    'Type error: No such property.',
  ]);
  expect(gist).toBe('[type] No such property. @ app/page.tsx:9');
});

it('reads esbuild', async () => {
  const gist = await gistOf(['✘ [ERROR] Could not resolve "./b"', '    src/a.js:1:7:']);
  expect(gist).toBe('[build] Could not resolve "./b" @ src/a.js:1');
});

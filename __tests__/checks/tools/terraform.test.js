import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads an invalid configuration', async () => {
  const gist = await gistOf([
    '│ Error: Unsupported argument',
    '│',
    '│   on main.tf line 6, in module "a":',
  ]);
  expect(gist).toBe('[config] Unsupported argument @ main.tf:6');
});

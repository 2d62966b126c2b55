import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads npm', async () => {
  const gist = await gistOf([
    'npm error code ERESOLVE',
    'npm error Could not resolve dependency:',
    'npm error peer a@"^2" from b@1.0.0',
  ]);
  expect(gist).toBe('[dependency] Could not resolve dependency: peer a@"^2" from b@1.0.0');
});

it('reads pnpm', async () => {
  const gist = await gistOf([' ERR_PNPM_OUTDATED_LOCKFILE  Cannot install']);
  expect(gist).toBe('[dependency] ERR_PNPM_OUTDATED_LOCKFILE Cannot install');
});

it('reads Yarn', async () => {
  const gist = await gistOf(['➤ YN0028: │ The lockfile would have been modified']);
  expect(gist).toBe('[dependency] The lockfile would have been modified');
});

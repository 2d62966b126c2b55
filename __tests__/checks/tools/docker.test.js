import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads a registry that is down', async () => {
  const gist = await gistOf(['ERROR: failed to solve: alpine: 503 Service Unavailable']);
  expect(gist).toBe('[infra] alpine: 503 Service Unavailable');
});

it('reads a refused push', async () => {
  const gist = await gistOf(['denied: no write access']);
  expect(gist).toBe('[config] denied: no write access');
});

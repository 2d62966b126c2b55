import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads a registry that is down', async () => {
  const gist = await gistOf(['ERROR: failed to solve: alpine: 503 Service Unavailable']);
  expect(gist).toEqual({ kind: 'infra', headline: 'alpine: 503 Service Unavailable' });
});

it('reads a refused push', async () => {
  const gist = await gistOf(['denied: no write access']);
  expect(gist).toEqual({ kind: 'config', headline: 'denied: no write access' });
});

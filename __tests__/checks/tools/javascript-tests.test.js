import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads Jest', async () => {
  const gist = await gistOf([
    'FAIL src/cart.test.js',
    '  ● cart › adds tax',
    '    expect(received).toBe(expected) // Object.is equality',
    '    Expected: 10',
    '    Received: 9',
    '      at Object.toBe (src/cart.test.js:4:17)',
  ]);
  expect(gist).toBe(
    '[test] cart › adds tax: expect(received).toBe(expected), Expected: 10, Received: 9 @ src/cart.test.js:4',
  );
});

it('reads Vitest, with tests that share an error', async () => {
  const gist = await gistOf([
    ' FAIL  src/cart.test.js > adds',
    ' FAIL  src/cart.test.js > removes',
    'TypeError: no cart',
    ' ❯ src/cart.js:2:9',
  ]);
  expect(gist).toBe('[test] adds: TypeError: no cart @ src/cart.js:2');
});

it('reads Mocha', async () => {
  const gist = await gistOf([
    '    1) adds tax',
    '  shipping:',
    '  1 failing',
    '  1) cart',
    '       adds tax:',
    '     AssertionError: 9 == 10',
    '      at Context.<anonymous> (test/cart.js:5:12)',
  ]);
  expect(gist).toBe('[test] cart adds tax: AssertionError: 9 == 10 @ test/cart.js:5');
});

it('reads Playwright', async () => {
  const gist = await gistOf([
    '  1) [webkit] › e2e/cart.spec.ts:7:3 › adds tax ─────',
    '    Error: locator.click: Timeout',
  ]);
  expect(gist).toBe('[test] adds tax: Error: locator.click: Timeout @ e2e/cart.spec.ts:7');
});

it('reads node:test', async () => {
  const gist = await gistOf([
    '✖ adds tax (1.9ms)',
    '  AssertionError [ERR_ASSERTION]: 9 == 10',
    '      at TestContext.<anonymous> (file:///home/runner/work/shop/shop/test/cart.js:2:86)',
  ]);
  expect(gist).toBe('[test] adds tax: AssertionError [ERR_ASSERTION]: 9 == 10 @ test/cart.js:2');
});

it('reads TAP', async () => {
  const gist = await gistOf([
    '    not ok 2 - adds tax',
    "      location: '/home/runner/work/shop/shop/test/cart.js:2:60'",
    '      error: |-',
    '        9 !== 10',
    'not ok 1 - cart',
    "  error: '1 subtest failed'",
  ]);
  expect(gist).toBe('[test] adds tax: 9 !== 10 @ test/cart.js:2');
});

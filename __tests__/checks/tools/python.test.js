import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads pytest', async () => {
  const gist = await gistOf([
    '=== FAILURES ===',
    '____ test_total ____',
    '>   assert total == 10',
    'E   assert 9 == 10',
    'tests/test_cart.py:4: AssertionError',
  ]);
  expect(gist).toBe('[test] test_total: assert 9 == 10 @ tests/test_cart.py:4');
});

it('reads unittest', async () => {
  const gist = await gistOf([
    'ERROR: test_total (tests.CartTest.test_total)',
    'Traceback (most recent call last):',
    '  File "/home/runner/work/shop/shop/cart.py", line 6, in total',
    "KeyError: 'tax'",
  ]);
  expect(gist).toBe("[test] test_total: KeyError: 'tax' @ cart.py:6");
});

it('reads mypy', async () => {
  const gist = await gistOf(['cart.py:4: error: Missing return statement  [return]']);
  expect(gist).toBe('[type] Missing return statement [return] @ cart.py:4');
});

it('reads Ruff', async () => {
  const gist = await gistOf(['F401 [*] `os` imported but unused', ' --> cart.py:1:8']);
  expect(gist).toBe('[lint] F401 [*] `os` imported but unused @ cart.py:1');
});

import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads PHPUnit', async () => {
  const gist = await gistOf([
    'There was 1 failure:',
    '1) CartTest::testTotal',
    'Failed asserting that 9 is 10.',
    '/home/runner/work/shop/shop/tests/CartTest.php:2',
  ]);
  expect(gist).toBe(
    '[test] CartTest::testTotal: Failed asserting that 9 is 10. @ tests/CartTest.php:2',
  );
});

it('reads PHPStan', async () => {
  const gist = await gistOf([
    '  Line   src/Cart.php',
    '  ------ ------',
    '  12     Undefined variable: $x',
  ]);
  expect(gist).toBe('[type] Undefined variable: $x @ src/Cart.php:12');
});

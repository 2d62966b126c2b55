import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads go test -v', async () => {
  const gist = await gistOf([
    '=== RUN   TestTotal/tax',
    '    cart_test.go:4: got 9, want 10',
    '=== RUN   TestTotal/free',
    '    cart_test.go:9: fine',
    '--- FAIL: TestTotal (0.00s)',
    '    --- FAIL: TestTotal/tax (0.00s)',
    '    --- PASS: TestTotal/free (0.00s)',
  ]);
  expect(gist).toBe('[test] TestTotal/tax: got 9, want 10 @ cart_test.go:4');
});

it('reads go build', async () => {
  const gist = await gistOf(['# shop/cart', 'cart/c.go:2:23: undefined: y']);
  expect(gist).toBe('[build] undefined: y @ cart/c.go:2');
});

it('reads golangci-lint', async () => {
  const gist = await gistOf(['cart/c.go:2:6: func f is unused (unused)']);
  expect(gist).toBe('[lint] func f is unused (unused) @ cart/c.go:2');
});

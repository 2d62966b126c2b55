import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads RSpec', async () => {
  const gist = await gistOf([
    '  1) Cart adds tax',
    '     Failure/Error: expect(total).to eq(10)',
    '       expected: 10',
    '            got: 9',
    "     # ./spec/cart_spec.rb:2:in `block'",
  ]);
  expect(gist).toBe('[test] Cart adds tax: expected: 10, got: 9 @ spec/cart_spec.rb:2');
});

it('reads Minitest', async () => {
  const gist = await gistOf([
    '  1) Failure:',
    'CartTest#test_total [test/cart_test.rb:4]:',
    'Expected: 10',
    '  Actual: 9',
  ]);
  expect(gist).toBe('[test] CartTest#test_total: Expected: 10, Actual: 9 @ test/cart_test.rb:4');
});

it('reads RuboCop', async () => {
  const gist = await gistOf(['a.rb:1:1: C: [Correctable] Style/Not: Use `!`.']);
  expect(gist).toBe('[lint] Style/Not: Use `!`. @ a.rb:1');
});

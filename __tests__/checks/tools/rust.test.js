import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads cargo test', async () => {
  const gist = await gistOf([
    '---- adds stdout ----',
    "thread 'adds' panicked at src/lib.rs:1:19:",
    'the cart is empty',
  ]);
  expect(gist).toBe('[test] adds: the cart is empty @ src/lib.rs:1');
});

it('reads rustc', async () => {
  const gist = await gistOf(['error[E0308]: mismatched types', ' --> src/lib.rs:1:27']);
  expect(gist).toBe('[build] mismatched types @ src/lib.rs:1');
});

it('reads Clippy', async () => {
  const gist = await gistOf([
    'error: unneeded `return`',
    ' --> src/lib.rs:1:18',
    '  = help: add `#[allow(clippy::needless_return)]`',
  ]);
  expect(gist).toBe('[lint] unneeded `return` @ src/lib.rs:1');
});

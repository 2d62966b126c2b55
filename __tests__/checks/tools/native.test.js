import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads GCC', async () => {
  const gist = await gistOf([
    'src/a.c:1:27: error: ‘x’ undeclared',
    'make: *** [Makefile:2: all] Error 1',
  ]);
  expect(gist).toBe('[build] ‘x’ undeclared @ src/a.c:1');
});

it('reads the linker', async () => {
  const gist = await gistOf([
    "b.c:(.text+0xa): undefined reference to `f'",
    'collect2: error: ld returned 1 exit status',
  ]);
  expect(gist).toBe("[build] undefined reference to `f'");
});

it('reads CMake', async () => {
  const gist = await gistOf([
    'CMake Error at CMakeLists.txt:3 (find_package):',
    '  Could not find',
    '  Zlib.  Set its path.',
  ]);
  expect(gist).toBe('[build] Could not find Zlib. @ CMakeLists.txt:3');
});

it('reads GoogleTest', async () => {
  const gist = await gistOf([
    '[ RUN      ] Cart.Adds',
    'cart_test.cc:8: Failure',
    'The cart is empty',
    '[  FAILED  ] Cart.Adds (0 ms)',
  ]);
  expect(gist).toBe('[test] Cart.Adds: The cart is empty @ cart_test.cc:8');
});

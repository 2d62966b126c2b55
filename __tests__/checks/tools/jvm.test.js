import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads Surefire', async () => {
  const gist = await gistOf([
    '[ERROR] shop.CartTest.adds -- Time elapsed: 0.01 s <<< FAILURE!',
    'java.lang.AssertionError: 9',
    '\tat org.junit.Assert.fail(Assert.java:89)',
    '\tat shop.CartTest.adds(CartTest.java:14)',
  ]);
  expect(gist).toBe(
    '[test] shop.CartTest.adds: java.lang.AssertionError: 9 @ shop/CartTest.java:14',
  );
});

it('reads Gradle', async () => {
  const gist = await gistOf([
    'CartTest > adds() FAILED',
    '    java.lang.AssertionError at CartTest.java:14',
  ]);
  expect(gist).toBe(
    '[test] CartTest > adds(): java.lang.AssertionError at CartTest.java:14 @ CartTest.java:14',
  );
});

it('reads javac', async () => {
  const gist = await gistOf(['src/A.java:1: error: cannot find symbol']);
  expect(gist).toBe('[build] cannot find symbol @ src/A.java:1');
});

it('reads Kotlin', async () => {
  const gist = await gistOf([
    "e: file:///home/runner/work/shop/shop/src/A.kt:3:5 Unresolved reference 'y'.",
  ]);
  expect(gist).toBe("[build] Unresolved reference 'y'. @ src/A.kt:3");
});

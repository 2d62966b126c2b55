import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads XCTest', async () => {
  const gist = await gistOf([
    'Tests/Cart.swift:9: error: -[Shop.CartTests testAdds] : XCTAssertTrue failed',
  ]);
  expect(gist).toEqual({
    kind: 'test',
    headline: 'Shop.CartTests testAdds: XCTAssertTrue failed',
    place: 'Tests/Cart.swift:9',
  });
});

it('reads swiftc', async () => {
  const gist = await gistOf(["Sources/Cart.swift:3:5: error: cannot find 'x' in scope"]);
  expect(gist).toEqual({
    kind: 'build',
    headline: "cannot find 'x' in scope",
    place: 'Sources/Cart.swift:3',
  });
});

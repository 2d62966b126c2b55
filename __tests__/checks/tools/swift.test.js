import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads XCTest', async () => {
  const gist = await gistOf([
    'Tests/Cart.swift:9: error: -[Shop.CartTests testAdds] : XCTAssertTrue failed',
  ]);
  expect(gist).toBe('[test] Shop.CartTests testAdds: XCTAssertTrue failed @ Tests/Cart.swift:9');
});

it('reads swiftc', async () => {
  const gist = await gistOf(["Sources/Cart.swift:3:5: error: cannot find 'x' in scope"]);
  expect(gist).toBe("[build] cannot find 'x' in scope @ Sources/Cart.swift:3");
});

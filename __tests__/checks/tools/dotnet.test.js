import { expect, it } from 'vitest';
import { gistOf } from './gist.js';

it('reads dotnet test', async () => {
  const gist = await gistOf([
    '  Failed Shop.Adds [12 ms]',
    '  Error Message:',
    '   Values differ',
    '     at Shop.Adds() in /home/runner/work/shop/shop/Cart.cs:line 14',
  ]);
  expect(gist).toBe('[test] Shop.Adds: Values differ @ Cart.cs:14');
});

it('reads the C# compiler', async () => {
  const gist = await gistOf(['Cart.cs(3,9): error CS1002: ; expected [Shop.csproj]']);
  expect(gist).toBe('[build] CS1002: ; expected @ Cart.cs:3');
});

it('reads NuGet', async () => {
  const gist = await gistOf(['Shop.csproj : error NU1101: No package A.']);
  expect(gist).toBe('[dependency] NU1101: No package A.');
});

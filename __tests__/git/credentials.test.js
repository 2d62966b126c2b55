import { expect, test } from 'vitest';
import { withheldVariables, withoutCredentials, withoutToken } from '../../src/git/credentials.ts';

const TOKEN = 'a-token-0123456789';

test('a variable is withheld for its name, or for holding the token in any usual form', () => {
  const env = {
    PATH: '/bin',
    AGENT_KEY: 'its own',
    GH_TOKEN: 'another token',
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'x',
    URL: `https://x:${TOKEN}@example.com`,
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_VALUE_0: `Authorization: Basic ${btoa(`anyone:${TOKEN}`)}`,
  };
  const left = Object.entries({ ...env, ...withheldVariables(env, TOKEN) });
  expect(left.filter(([, value]) => value).map(([name]) => name)).toEqual(['PATH', 'AGENT_KEY']);
});

test.each([
  ['\textraheader = AUTHORIZATION: basic eDp5\r', '\t\r'],
  ['[url "https://x:y@example.com/"]', '[url "https://example.com/"]'],
  ['\turl = ssh://git@example.com/a/b', '\turl = ssh://git@example.com/a/b'],
  ['\textraheader = X-Trace: 1', '\textraheader = X-Trace: 1'],
])("the checkout's setting %j becomes %j", (line, wanted) => {
  expect(withoutCredentials(line)).toBe(wanted);
});

test("the user's settings lose the token, and keep other credentials", () => {
  const url = (secret) => `[url "https://x:${secret}@example.com/"]`;
  expect(withoutToken(url(TOKEN), TOKEN)).toBe('[url "https://example.com/"]');
  expect(withoutToken(url('other'), TOKEN)).toBe(url('other'));
});

import { expect, it } from 'vitest';
import { redact } from '../../src/support/redact.ts';

const filler = (length) => 'a1B2'.repeat(30).slice(0, length);

it.each([
  [`push with ghp_${filler(36)}.`, 'push with ***.'],
  [`github_pat_${filler(60)}`, '***'],
  [`id AKIA${filler(16).toUpperCase()}`, 'id ***'],
  [`npm_${filler(36)} xoxb-${filler(30)} sk-ant-${filler(40)}`, '*** *** ***'],
  [`eyJ${filler(20)}.${filler(30)}.${filler(30)}`, '***'],
  ['postgres://shop:p@ss@db:5432/shop', 'postgres://shop:***@db:5432/shop'],
  [`https://${filler(40)}@git.example/a`, 'https://***@git.example/a'],
  [
    `https://a.example/?v=1&X-Amz-Signature=${filler(20)}&b=2`,
    'https://a.example/?v=1&X-Amz-Signature=***&b=2',
  ],
  ['AUTHORIZATION: basic dXNlcjpwYXNz', 'AUTHORIZATION: basic ***'],
  ['curl -u ci:hunter https://a.example', 'curl -u ci:*** https://a.example'],
  ['login --password hunter22', 'login --password ***'],
  ['DB_PASSWORD=swordfish ./run', 'DB_PASSWORD=*** ./run'],
  ['{"client_secret": "swordfish", "id": 4}', '{"client_secret": ***, "id": 4}'],
  [`  API_KEY: ${filler(12)}`, '  API_KEY: ***'],
  ['docker login -u ci -p hunter22 r.example', 'docker login -u ci -p *** r.example'],
  ['mysql -uroot -phunter22 shop', 'mysql -uroot -p*** shop'],
  ['<password>swordfish</password>', '<password>***</password>'],
  [`SHOP_KEY=${filler(24)} "auth": "${filler(24)}=="`, 'SHOP_KEY=*** "auth": "***"'],
])('masks %s', (text, masked) => {
  expect(redact(text)).toBe(masked);
});

it('masks a private key, on one line or many, and nothing after it', () => {
  const lines = [
    '-----BEGIN RSA PRIVATE KEY-----',
    filler(64),
    filler(64),
    '-----END RSA PRIVATE KEY-----',
  ];
  const after = `\ncommit ${filler(40)}`;
  for (const key of [
    lines.join('\n'),
    lines.join('\\n'),
    `${lines.slice(0, 3).join('\n')}\ncut short`,
  ]) {
    expect(redact(key)).not.toContain('a1B2');
    expect(redact(key + after)).toContain(after);
  }
});

it.each([
  "SyntaxError: Unexpected token: 'export'",
  'error: invalid token: expected identifier',
  'Downloading ghp_import-2.1.0-py3-none-any.whl',
  'const token = await fetchToken(user);',
  'login(password=user.password)',
  'GITHUB_TOKEN=${{ secrets.TOKEN }} TOKEN=$OTHER',
  'FAILED tests/test_token.py::test_password - assert 1 == 2',
  'src/auth/token.ts:12:5: error in secret::load',
  'https://a.example:8080/@scope/pkg?page=2',
  'git@github.com:acme/shop.git at 3f2a9c1d3f2a9c1d3f2a9c1d3f2a9c1d3f2a9c1d',
  'risk-assessment-for-the-whole-of-the-quarter Bearer authentication',
  'docker run -p 8080:80 shop && mysql --port 3306',
  'cache key: 3f2a9c1d3f2a9c1d3f2a9c1d and key AbstractSingletonProxyFactory',
  'js-token: 4.0.0-beta1 with credentials: "include"',
])('leaves %s', (text) => {
  expect(redact(text)).toBe(text);
});

// Made-up pull requests for the demo and the pictures, in the stand-in's scenario format.
import { readFileSync } from 'node:fs';

const log = readFileSync(new URL('unit-tests.log', import.meta.url), 'utf8');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const passing = ['build', 'lint', 'types', 'docs'].map((name) => ({ name }));
const title = 'Retry webhook deliveries that time out';

const smokeLog = [
  '##[group]Run npm run smoke',
  '##[endgroup]',
  'FAIL smoke/login.spec.ts > signs in with a passkey',
  'Error: expected the heading "Dashboard" to be visible',
  '##[error]Process completed with exit code 1.',
].join('\n');
const smoke = { name: 'smoke', conclusion: 'failure', log: smokeLog };

const threads = [
  {
    path: 'src/webhooks/deliver.ts',
    line: 42,
    body: 'This throws for ping events: `event.user` is undefined.',
  },
  {
    author: 'coderabbitai[bot]',
    path: 'src/webhooks/deliver.ts',
    line: 43,
    body: '_⚠️ Potential issue_ | _🟠 Major_\n\n**Guard `event.user` for ping events.**\n\n`event.user` is undefined for ping events, so this line throws.',
  },
  {
    author: 'carol',
    path: 'src/webhooks/log.ts',
    line: 17,
    body: 'h: The signing secret ends up in the debug log.',
  },
  {
    author: 'copilot-pull-request-reviewer[bot]',
    path: 'src/webhooks/backoff.ts',
    line: 9,
    body: 'Add jitter, so that retries do not arrive at once.\n\n```suggestion\n  return base * 2 ** attempt * (0.5 + Math.random());\n```',
  },
  {
    author: 'carol',
    path: 'src/config.ts',
    line: 88,
    body: 'Why is the limit five attempts?',
  },
  {
    path: 'src/webhooks/queue.ts',
    line: 61,
    body: 'Could you add a test for an empty queue?',
    replies: [{ author: 'alice', body: 'Done.' }],
  },
  { path: 'src/webhooks/queue.ts', line: 12, body: 'nit: `pending` would say more than `items`.' },
  { author: 'carol', path: 'docs/webhooks.md', line: 30, body: 'nit: "recieve" is a typo.' },
  {
    path: 'src/webhooks/queue.ts',
    line: 70,
    body: 'h: The timer is never cleared.',
    resolved: true,
  },
];

const comments = [
  { author: 'codecov[bot]', body: '## Codecov Report\nPatch coverage is 91%.' },
  { author: 'vercel[bot]', body: 'The latest updates on your projects.' },
  { author: 'carol', body: 'Thanks for picking this up!' },
];

const unitTests = [20, 22, 24].map((node) => ({
  name: `test (${node})`,
  conclusion: 'failure',
  log,
}));

const scenario = (pull, more) => ({
  serverUrl: 'https://github.example',
  pulls: [{ title, checks: passing, comments, ...pull }],
  ...more,
});

export const clean = scenario({
  threads: threads.map((thread) => ({ ...thread, resolved: true })),
  reviews: [{ author: 'carol', state: 'APPROVED', body: '' }],
});

export const typical = scenario(
  { threads, checks: [...passing, ...unitTests, smoke] },
  { branches: { main: { checks: [smoke] } } },
);

export const huge = scenario({
  mergeable: 'CONFLICTING',
  reviewRequests: ['dave'],
  threads: times(60, (copy) =>
    threads.map((thread) => ({ ...thread, path: `packages/service-${copy}/${thread.path}` })),
  ).flat(),
  checks: [...passing, ...unitTests, smoke, { name: 'e2e', status: 'in_progress' }],
});

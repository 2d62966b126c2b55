import type { FailureKind } from '../../model/diagnosis.ts';
import { TOOLS } from '../tools/index.ts';
import { anyOf, phrases } from './patterns.ts';
import { isRecognised, type RankedStep } from './ranking.ts';
import { WEIGHTS } from './weigh.ts';

/** What the runner says when it is lost. */
export const RUNNER_LOST = phrases([
  'runner has received a shutdown signal',
  'lost communication with the server',
  'not acquired by runner',
  'hosted runner encountered an error',
  'job was not started because',
]);

export const OUT_OF_TIME = phrases([
  'exceeded the maximum execution time',
  "(?:action|step|job|build)(?: '.{1,200}')? (?:has )?timed out",
  'too long with no output',
]);

const OUTAGE = phrases([
  // The network
  'E(?:CONNRESET|CONNREFUSED|TIMEDOUT|AI_AGAIN|NOTFOUND|NETUNREACH|HOSTUNREACH|SOCKETTIMEDOUT)',
  'socket hang up',
  'connection (?:was )?(?:reset|refused|timed out|aborted|closed)',
  '(?:read|connect|request|operation) timed out',
  '(?:i/o|handshake) timeout',
  "(?:could not|couldn't|unable to) (?:resolve (?:host|proxy)|connect)",
  'failed to connect to',
  'temporary failure (?:in name resolution|resolving)',
  'network (?:is unreachable|error|connectivity)',
  'remote end hung up',
  'RPC failed',
  'hash sum mismatch',
  // Services
  'bad gateway',
  'service (?:temporarily )?unavailable',
  'gateway time-?out',
  '500 internal server error',
  '(?:HTTP(?:/[\\d.]+| error)?|status(?: ?code)?|response|returned error)[:= ]+\\(?(?:50[0234]|429)(?!\\d)',
  'BlobNotFound',
  'could not fetch content descriptor',
  'error writing layer blob',
  // Quotas
  'rate limit',
  'too ?many ?requests',
  'quota (?:has been )?(?:exceeded|hit)',
  'spending limit',
  // The machine
  'no space left on device',
  'ENOSPC',
  '(?:not enough|out of disk) space',
  'cannot allocate memory',
  '(?<!heap )out of memory',
  'OOMKilled',
  'exit code:? 137',
  'cannot connect to the docker daemon',
]);
const RETRY = /retrying|will retry/i;
/** A server that the job starts for itself is part of the job, and so is what a test expects. */
const OWN_DOING = /localhost|127\.0\.0\.1|0\.0\.0\.0|::1\b|assert|\bexpect/i;

const SAYINGS: [FailureKind, RegExp][] = [
  [
    'config',
    phrases([
      'not accessible by (?:integration|personal)',
      'bad credentials',
      'authentication (?:failed|required)',
      'could not read username',
      'unauthorized',
      'permission (?:to \\S+ )?denied',
      'input required',
      '(?:token|secret|key|variable|credentials?) .{0,40}(?:not set|required|missing|not found|empty)',
      'unable to resolve action',
      'invalid workflow',
      'deprecated version of',
      "can't find 'action.yml",
      'command not found',
      'is not recognized as',
      'unable to locate executable',
      'version .{1,60} was not found',
      '(?:unknown|unrecognized) (?:option|flag|argument|command)s?',
    ]),
  ],
  [
    'dependency',
    phrases([
      'lock ?file',
      'vulnerabilit(?:y|ies)',
      '(?:could not|unable to|failed to) resolve (?:all )?(?:dependenc(?:y|ies)|files|artifacts)',
      'version solving',
      'no matching (?:version|distribution)',
      'no module named',
      "cannot find (?:module|package) '[^./]\\S*",
    ]),
  ],
  [
    'test',
    phrases([
      'assert(?:ion)?(?:error|failederror)?',
      'tests? failed',
      'fail(?:ed|ing) tests?',
      'test failures',
    ]),
  ],
  ['lint', phrases(['format(?:ting|ted)', 'lint(?:ing|er)?', 'code style', 'misspell\\w*'])],
  ['build', phrases(['compil(?:e|er|ation)', 'failed to (?:build|solve)', 'linker'])],
];

/** A command may do several things, as `build && test` does; the more particular word wins. */
const COMMAND_WORDS: [FailureKind, RegExp | undefined][] = [
  ['type', undefined],
  ['lint', /lint|\b(?:format|fmt|style|spell\w*)\b/i],
  ['test', /\b(?:tests?|specs?|e2e|coverage)\b/i],
  ['build', /\b(?:build|compile|make|assemble)\b/i],
  ['dependency', /\b(?:install|audit|deps)\b/i],
];

const ECHO = anyOf(TOOLS.flatMap(({ echoes = [] }) => echoes));

export function kindOf(ranked: RankedStep): FailureKind {
  const { step, lines, suspects } = ranked;
  const [prime] = suspects;
  const lead = prime?.findings[0];
  const said = lead?.message ?? '';
  const ruled = lead?.test ? 'test' : lead?.rule?.kind;
  if (ruled && ruled !== 'dependency' && prime && isRecognised(prime)) return ruled;
  if (isOutage(ranked)) return 'infra';
  if (ruled) return ruled;
  if (OUT_OF_TIME.test(said)) return 'timeout';
  const echoed = lines.filter(({ body }) => ECHO.test(body));
  const commands = [
    ...echoed
      .slice(-3)
      .map(({ body }) => body)
      .reverse(),
    step.command,
  ];
  const saying =
    prime && isRecognised(prime) ? undefined : SAYINGS.find(([, cue]) => cue.test(said))?.[0];
  return (
    saying ??
    commands.map(kindOfCommand).find(Boolean) ??
    (hasFailedTests(ranked) ? 'test' : kindOfRest(ranked))
  );
}

/** An outage is what the step ended on. A test that fails on one is still a failed test. */
function isOutage(ranked: RankedStep): boolean {
  const { lines, suspects } = ranked;
  if (RUNNER_LOST.test(suspects[0]?.findings[0]?.message ?? '')) return true;
  if (hasFailedTests(ranked)) return false;
  const core = suspects[0]?.findings[0]?.core.flatMap((at) => lines[at] ?? []) ?? [];
  const last = lines.filter(({ role }) => role !== 'frame' && role !== 'noise').slice(-4);
  const signs = [...core, ...last].filter(
    ({ role, body }) =>
      role !== 'pass' && role !== 'warning' && OUTAGE.test(body) && !RETRY.test(body),
  );
  return signs.length > 0 && !signs.some(({ body }) => OWN_DOING.test(body));
}

function hasFailedTests({ lines, suspects }: RankedStep): boolean {
  return (
    suspects.some(({ findings: [first] }) => first?.test ?? first?.rule?.kind === 'test') ||
    lines.some(
      ({ role, body }) =>
        (role === 'tally' && /pass|test|example|spec|failing/i.test(body)) ||
        (role === 'failedCase' && /FAIL|not ok|[✕✗]|test/.test(body)) ||
        (role === 'error' && /Assertion/.test(body)),
    )
  );
}

function kindOfCommand(command: string): FailureKind | undefined {
  const fits = ([kind, words]: (typeof COMMAND_WORDS)[number]) =>
    words?.test(command) || TOOLS.some(({ commands }) => commands?.[kind]?.test(command));
  return COMMAND_WORDS.find(fits)?.[0];
}

function kindOfRest({ lines, suspects: [prime] }: RankedStep): FailureKind {
  const ending = lines.slice(-8).filter(({ role }) => WEIGHTS[role] > 0 || role === 'wrapUp');
  const saying = SAYINGS.find(([, cue]) => ending.some(({ body }) => cue.test(body)))?.[0];
  return saying ?? (prime?.role === 'report' ? 'build' : 'other');
}

import { messageOf, UserError } from '../support/errors.ts';
import { clip, oneLine } from '../support/text.ts';

export type FaultKind =
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'gone'
  | 'invalid'
  | 'rate-limited'
  /** No answer, or a 5xx. A write may have landed all the same. */
  | 'unavailable';

export class GitHubError extends UserError {
  readonly kind: FaultKind;
  /** How long GitHub asked us to stay away. */
  readonly retryAfterMs: number | undefined;

  constructor(kind: FaultKind, message: string, retryAfterMs?: number) {
    super(message);
    this.kind = kind;
    this.retryAfterMs = retryAfterMs;
  }
}

export const isFault = (error: unknown, ...kinds: FaultKind[]): error is GitHubError =>
  error instanceof GitHubError && kinds.includes(error.kind);

/** For `catch`: gives `undefined` for faults of these kinds, and rethrows the rest. */
export const ignoring =
  (...kinds: FaultKind[]) =>
  (error: unknown): undefined => {
    if (!isFault(error, ...kinds)) throw error;
  };

/** Refusals with status 403 that no permission would lift. */
const OTHER_REFUSALS = /is locked|was archived|already running|SAML|not permitted to create/i;

/**
 * A sentence with the cause and the cure, such as for `explain(error, 'add a label',
 * 'pull-requests: write')`. Anything but GitHub's own faults is a bug, and is rethrown.
 */
export function explain(error: unknown, action: string, permission?: string): string {
  if (!(error instanceof GitHubError)) throw error;
  const lacksIt = permission && error.kind === 'forbidden' && !OTHER_REFUSALS.test(error.message);
  const cause = lacksIt ? `the token needs \`${permission}\`.` : error.message;
  return `Could not ${action}: ${cause}`;
}

export type Headers = Record<string, string | number | undefined>;

export interface GraphqlProblem {
  type?: string;
  message: string;
  path?: (string | number)[];
}

const RATE_LIMIT_WORDS = /rate limit|submitted too quickly|abuse detection/i;
const PRIMARY_LIMIT_WORDS = /API rate limit (already )?exceeded/i;
const DEFAULT_PAUSE_MS = 60_000;

const KIND_BY_STATUS: Record<number, FaultKind> = {
  403: 'forbidden',
  404: 'not-found',
  410: 'gone',
};
const KIND_BY_TYPE: Record<string, FaultKind> = {
  FORBIDDEN: 'forbidden',
  INSUFFICIENT_SCOPES: 'forbidden',
  NOT_FOUND: 'not-found',
  INTERNAL: 'unavailable',
  RESOURCE_LIMITS_EXCEEDED: 'unavailable',
  SERVICE_UNAVAILABLE: 'unavailable',
};

const quoted = (message: string): string => `"${clip(oneLine(message), 300)}"`;

function millisecondsOf(headers: Headers, name: string): number | undefined {
  const seconds = Number(headers[name]);
  return Number.isFinite(seconds) ? seconds * 1000 : undefined;
}

function rateLimited(message: string, headers: Headers): GitHubError {
  const asked = millisecondsOf(headers, 'retry-after');
  // A query may cost more points than remain, so the count need not be zero.
  if (String(headers['x-ratelimit-remaining']) === '0' || PRIMARY_LIMIT_WORDS.test(message)) {
    const resetsAt = millisecondsOf(headers, 'x-ratelimit-reset') ?? Infinity;
    const spent = "the token's API rate limit is spent; it refills within the hour.";
    return new GitHubError('rate-limited', spent, asked ?? Math.max(0, resetsAt - Date.now()));
  }
  const hit = "GitHub's secondary rate limit was hit; try again in a few minutes.";
  return new GitHubError('rate-limited', hit, asked ?? DEFAULT_PAUSE_MS);
}

export function faultOfStatus(status: number, message: string, headers: Headers): GitHubError {
  const asked = millisecondsOf(headers, 'retry-after');
  const isLimit = status === 429 || (status === 403 && asked !== undefined);
  if (isLimit || RATE_LIMIT_WORDS.test(message)) return rateLimited(message, headers);
  if (status === 401) {
    return new GitHubError('unauthorized', 'GitHub rejected the token as wrong or expired (401).');
  }
  if (status >= 500) return new GitHubError('unavailable', `GitHub answered ${status}.`, asked);
  const kind = KIND_BY_STATUS[status] ?? 'invalid';
  return new GitHubError(kind, `GitHub answered ${status} ${quoted(message)}.`);
}

/** GraphQL reports its faults with status 200. */
export function faultOfProblem({ type = '', message }: GraphqlProblem, headers: Headers = {}) {
  if (type.startsWith('RATE_LIMIT') || RATE_LIMIT_WORDS.test(message)) {
    return rateLimited(message, headers);
  }
  const timedOut = /something went wrong|timeout/i.test(message);
  const kind = KIND_BY_TYPE[type] ?? (timedOut ? 'unavailable' : 'invalid');
  return new GitHubError(kind, `GitHub answered ${quoted(message)}.`);
}

/** Octokit and `fetch` each wrap the error that tells what happened. */
function rootCause(error: unknown): string {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  return error instanceof Error && error.cause ? rootCause(error.cause) : messageOf(error);
}

export const faultOfNetwork = (error: unknown): GitHubError =>
  new GitHubError('unavailable', `there was no answer (${rootCause(error)}).`);

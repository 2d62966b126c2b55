// What a bot's post is, when it holds no finding.
import type { Post } from '../../model/pull.ts';
import type { Notice } from './bot.ts';
import { formatOf } from './identity.ts';

const anyOf = (list: string): RegExp => new RegExp(`\\b(${list.split(/,\s+/).join('|')})`, 'i');

const NOTICES: [Notice, RegExp][] = [
  [
    'limited',
    anyOf(`rate.limit(ed| exceeded), (reached|exceeded|hit|used up) (\\S+ ){0,6}(limit|quota),
      (limit|quota)s? (\\S+ ){0,3}(reached|exceeded), out of (\\S+ )?credits, trial (has )?(ended|expired)`),
  ],
  [
    'failed',
    anyOf(`encountered an error, (unable|failed) to (review|execute|complete|generate|analy[sz]e),
      (could|can|was) ?n.?t (able to )?(review|run|complete), review failed, something went wrong`),
  ],
  [
    'skipped',
    anyOf(`reviews? (\\S+ ){0,2}(skipped|paused|disabled), skipped:, skipping (\\S+ ){0,2}review,
      too (many files|large)`),
  ],
  [
    'working',
    anyOf(`(is|am|I'm) (currently |now )?(reviewing|analy[sz]ing|working), is running (\\S+ )?review,
      (review|analysis) (is )?in progress, currently processing, check back in a few`),
  ],
];

const NOTICE_REASONS: Record<Notice, string> = {
  working: 'review in progress',
  failed: 'error notice',
  limited: 'quota notice',
  skipped: 'review skipped',
};

const OTHER_REASONS: [string, RegExp][] = [
  ['walkthrough', anyOf("walkthrough, summary of changes, reviewer's guide, sequence diagram")],
  ['coverage report', anyOf('coverage report, codecov, coveralls, patch coverage')],
  ['preview link', anyOf('deploy preview, preview (url|deployment), codesandbox, vercel')],
  ['review summary', anyOf('review, actionable comments, issues? found, pull request overview')],
];

/** A notice says what it is at once. Further down the same words may describe the change. */
const OPENING = 400;
const DESCRIBES_THE_CHANGE =
  /\b(this|the) (PR|pull request|change|commit) (?!is|was|has|as)\w+s\b/i;

function openingOf(body: string): string {
  const start = body.slice(0, 10 * OPENING).replace(/<[^<>]*>|\(https?:[^()]*\)/g, '');
  const [opening = ''] = start.trim().slice(0, OPENING).split(DESCRIBES_THE_CHANGE, 1);
  return opening;
}

export function noticeInText(text: string): Notice | undefined {
  const opening = openingOf(text);
  return NOTICES.find(([, words]) => words.test(opening))?.[0];
}

export function noticeOf(post: Post): Notice | undefined {
  const bot = formatOf(post);
  const own = bot?.noticeIn?.(post.body);
  if (own || bot?.review?.test(post.body)) return own;
  // A heading below the first starts the review itself, which may quote any error.
  const [preamble = ''] = post.body.split(
    /(?<=\S\s{0,9}\n)(?=#{2,4} .{0,6}(?:Summary|Overview|Issues|Walkthrough))/,
    1,
  );
  return noticeInText(preamble);
}

/** Why a bot's post that holds no finding is filtered. */
export function noiseReasonOf(post: Post): string {
  const notice = noticeOf(post);
  if (notice) return NOTICE_REASONS[notice];
  const opening = openingOf(post.body);
  return OTHER_REASONS.find(([, words]) => words.test(opening))?.[0] ?? 'status message';
}

// Keeps exactly one overview, although runs race and comments have no compare-and-swap.
import { isDeepStrictEqual } from 'node:util';
import { attempt } from '../github/attempt.ts';
import type { GitHub } from '../github/client.ts';
import {
  createComment,
  deleteComment,
  fetchCommentBody,
  listCommentsSince,
  updateComment,
} from '../github/comments.ts';
import { fetchHead } from '../github/pulls.ts';
import { sameAccount } from '../model/accounts.ts';
import type { Post, Pull } from '../model/pull.ts';
import type { Report } from '../model/report.ts';
import { unsettledItems } from '../model/report-views.ts';
import { stampOf } from '../model/stamp.ts';
import { overviewBody } from '../overview/comment.ts';
import type { Assessment } from './assess.ts';
import type { Context } from './context.ts';
import { perform, performAll } from './writes.ts';

export interface Publication {
  url?: string;
  /** A push or an edit came in after the pull request was read, so nothing was written. */
  overtaken: boolean;
  warnings: string[];
}

type Result = Omit<Publication, 'warnings'>;

const permission = 'pull-requests: write';
const FORK_NOTE =
  " On a fork's pull request this event's token is read-only; the run that follows through `workflow_run` posts it.";

const isSameText = (one: string, other: string): boolean =>
  one.replaceAll('\r\n', '\n').trim() === other.trim();

function isWorthCreating({ pr, verdict, ...report }: Report): boolean {
  const hasWork = verdict === 'needs_work' || unsettledItems(report).length > 0;
  return hasWork && pr.state === 'open' && !pr.draft;
}

async function hasMoved(github: GitHub, pull: Pull): Promise<boolean> {
  return (await fetchHead(github, pull.number)).headSha !== pull.headSha;
}

async function update(github: GitHub, pull: Pull, post: Post, body: string): Promise<Result> {
  const [moved, current] = await Promise.all([
    hasMoved(github, pull),
    fetchCommentBody(github, post.id),
  ]);
  const isDone = current !== undefined && isSameText(current, body);
  const overtaken = !isDone && (moved || current !== post.body);
  if (!isDone && !overtaken) await updateComment(github, post.id, body);
  return { url: post.url, overtaken };
}

/** Of overviews created at once the oldest stays, and each run takes back its own. */
async function create(github: GitHub, pull: Pull, body: string): Promise<Result> {
  const own = await createComment(github, pull.number, body);
  const { value: recent = [] } = await attempt(listCommentsSince(github, pull.number, Date.now()));
  const rival = recent.find(
    (post) =>
      Number(post.id) < Number(own.id) &&
      sameAccount(post.author, own.author) &&
      isDeepStrictEqual(stampOf(post.body), stampOf(body)),
  );
  if (!rival) return { url: own.url, overtaken: false };
  await deleteComment(github, own.id);
  return { url: rival.url, overtaken: !isSameText(rival.body, body) };
}

export async function publishOverview(
  context: Context,
  { pull, report, overview, state }: Assessment,
): Promise<Publication> {
  const { github, options } = context;
  let result: Result = { url: overview?.post.url, overtaken: false };
  // Among comments that could not be read there may be an overview already.
  const mayCreate =
    !pull.gaps.some(({ part }) => part === 'conversation') &&
    (options.comment === 'always' || isWorthCreating(report));
  if (options.comment === 'never' || !(overview || mayCreate)) return { ...result, warnings: [] };

  const warnings = await performAll(
    context,
    (overview?.doubles ?? []).map(({ id }) => ({
      action: 'delete a second overview',
      permission,
      make: () => deleteComment(github, id),
    })),
  );
  const body = overviewBody(report, state, options.commentKey);
  if (overview && isSameText(overview.post.body, body)) return { ...result, warnings };

  const warning = await perform(context, {
    action: overview ? 'update the overview' : 'post the overview',
    permission,
    async make() {
      result = await (overview
        ? update(github, pull, overview.post, body)
        : create(github, pull, body));
    },
  });
  const isReadOnly = pull.fork && /^pull_request(_review.*)?$/.test(context.event ?? '');
  if (warning) warnings.push(`${warning}${isReadOnly ? FORK_NOTE : ''}`);
  return { ...result, warnings };
}

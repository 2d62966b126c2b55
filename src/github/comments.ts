// Conversation comments, on pull requests and issues alike.
import type { Post } from '../model/pull.ts';
import type { GitHub } from './client.ts';
import { ignoring } from './errors.ts';
import { PAGE_SIZE } from './paging.ts';
import { toPost } from './rest/convert.ts';
import { writeOnce } from './write-once.ts';

/** Allows for a runner's clock that is ahead of GitHub's. */
const CLOCK_SLACK_MS = 5 * 60_000;

/** Comments written or edited since about then. `byViewer` is not known, and false. */
export async function listCommentsSince(
  github: GitHub,
  number: number,
  sinceMs: number,
): Promise<Post[]> {
  const comments = await github.paginate(github.rest.issues.listComments, {
    ...github.repo,
    issue_number: number,
    since: new Date(sinceMs - CLOCK_SLACK_MS).toISOString(),
    per_page: PAGE_SIZE,
  });
  return comments.map((comment) => toPost(comment, () => false));
}

/** Posts a comment once: after a lost answer, it looks before it tries again. */
export async function createComment(github: GitHub, number: number, body: string): Promise<Post> {
  const startedAt = Date.now();
  const create = async () => {
    const comment = { ...github.repo, issue_number: number, body };
    return toPost((await github.rest.issues.createComment(comment)).data, () => true);
  };
  return writeOnce(create, async () => {
    const recent = await listCommentsSince(github, number, startedAt);
    const landed = recent.findLast((comment) => comment.body.trim() === body.trim());
    return landed && { ...landed, byViewer: true };
  });
}

/** Nothing if the comment has been deleted. */
export async function fetchCommentBody(github: GitHub, id: string): Promise<string | undefined> {
  const comment = await github.rest.issues
    .getComment({ ...github.repo, comment_id: Number(id) })
    .catch(ignoring('not-found'));
  return comment && (comment.data.body ?? '');
}

export async function updateComment(github: GitHub, id: string, body: string): Promise<void> {
  const request = { idempotent: true };
  await github.rest.issues.updateComment({ ...github.repo, comment_id: Number(id), body, request });
}

export async function deleteComment(github: GitHub, id: string): Promise<void> {
  await github.rest.issues
    .deleteComment({ ...github.repo, comment_id: Number(id), request: { idempotent: true } })
    .catch(ignoring('not-found'));
}

// Inline notes, and the review that carries them.
import type { LineRange } from '../diff/anchors.ts';
import type { Side } from '../diff/hunks.ts';
import type { Thread } from '../model/pull.ts';
import { isOurs, stampOf } from '../model/stamp.ts';
import type { GitHub } from './client.ts';
import { ignoring } from './errors.ts';
import { PAGE_SIZE } from './paging.ts';
import { toThreads } from './rest/convert.ts';

export interface NewReview {
  commit: string;
  body: string;
  comments: { path: string; side: Side; lines: LineRange; body: string }[];
}

/** The threads that our notes opened. A partial list would let a note be posted twice, so it throws. */
export async function listNoteThreads(github: GitHub, number: number): Promise<Thread[]> {
  const pull = { ...github.repo, pull_number: number, per_page: PAGE_SIZE };
  const comments = await github.paginate(github.rest.pulls.listReviewComments, pull);
  const notes = comments.filter(({ body }) => stampOf(body)?.kind === 'note');
  // Anyone can type a stamp, but only an app that the repository installed can post as one.
  const viewer = notes.some(({ user }) => user?.type === 'User')
    ? await github.rest.users.getAuthenticated().catch(ignoring('forbidden'))
    : undefined;
  return toThreads(notes, ({ bot, login }) => bot || login === viewer?.data.login).filter(
    ({ comments: [first] }) => isOurs(first, 'note'),
  );
}

/** GitHub lists a draft review to its author alone. */
export async function hasDraftReview(github: GitHub, number: number): Promise<boolean> {
  const pull = { ...github.repo, pull_number: number, per_page: PAGE_SIZE };
  const reviews = await github.paginate(github.rest.pulls.listReviews, pull);
  return reviews.some(({ state }) => state === 'PENDING');
}

/** Creates and submits in one request, which leaves no draft behind. Gives the review's URL. */
export async function submitReview(
  github: GitHub,
  number: number,
  review: NewReview,
): Promise<string> {
  const { data } = await github.rest.pulls.createReview({
    ...github.repo,
    pull_number: number,
    commit_id: review.commit,
    event: 'COMMENT',
    body: review.body,
    comments: review.comments.map(({ lines, ...comment }) => ({
      ...comment,
      line: lines.last,
      ...(lines.first < lines.last && { start_line: lines.first, start_side: comment.side }),
    })),
  });
  return data.html_url;
}

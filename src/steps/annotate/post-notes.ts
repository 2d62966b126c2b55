import { setTimeout as sleep } from 'node:timers/promises';
import { type Posting, planNotes, type Verdict } from '../../annotate/notes.ts';
import type { Diff } from '../../diff/files.ts';
import { attempt } from '../../github/attempt.ts';
import type { GitHub } from '../../github/client.ts';
import { explain, type GitHubError, isFault } from '../../github/errors.ts';
import {
  hasDraftReview,
  listNoteThreads,
  type NewReview,
  submitReview,
} from '../../github/notes.ts';
import type { Note } from '../../model/notes.ts';
import type { Result } from '../../model/results.ts';
import { stamped, stampOf } from '../../model/stamp.ts';
import { UserError } from '../../support/errors.ts';
import { shortSha } from '../../support/text.ts';
import type { Context } from '../context.ts';

const MOST_TRIES = 2;
/** GitHub may still be writing a review when its gateway gives up. */
const LANDING_MS = 2000;

const DRAFT_IN_THE_WAY: Verdict = {
  outcome: 'failed',
  reason:
    "Not posted: the token's owner has a pending review here, and GitHub allows no second one. That draft is untouched. Submit or discard it, then run this again.",
};

function failure(fault: GitHubError): Verdict {
  if (/pending review/i.test(fault.message)) return DRAFT_IN_THE_WAY;
  const reason = explain(fault, 'post the notes', 'pull-requests: write');
  const doubt =
    fault.kind === 'unavailable' ? ' Running this again posts only what is missing.' : '';
  return { outcome: 'failed', reason: `${reason}${doubt}` };
}

/** Posts a review once: after a lost answer, it looks before it tries again. Gives its URL. */
async function submitOnce(github: GitHub, number: number, review: NewReview): Promise<string> {
  const identity = (path: string, body: string) => `${stampOf(body)?.key} ${path}`;
  const sent = new Set(review.comments.map(({ path, body }) => identity(path, body)));
  for (let tries = 1; ; tries += 1) {
    try {
      return await submitReview(github, number, review);
    } catch (error) {
      if (!isFault(error, 'unavailable')) throw error;
      await sleep(LANDING_MS);
      const landed = (await listNoteThreads(github, number)).find(({ path, comments }) =>
        sent.has(identity(path, comments[0].body)),
      );
      if (landed) return landed.comments[0].url;
      if (tries === MOST_TRIES) throw error;
    }
  }
}

/** The review names the commit that the notes were checked against, so a push cannot move them. */
async function publish(
  { github, options }: Context,
  number: number,
  commit: string,
  comments: Posting[],
): Promise<Verdict> {
  if (comments.length === 0) return { outcome: 'skipped', reason: 'Nothing to post.' };
  if (await hasDraftReview(github, number)) return DRAFT_IN_THE_WAY;
  if (options.dryRun) return { outcome: 'skipped', reason: 'Dry run: would post this note.' };
  // The API asks for a body. Under a person's token, any words in it would be read as their remark.
  const body = stamped('note', '', '');
  const url = await submitOnce(github, number, { commit, body, comments });
  return { outcome: 'done', reason: `Posted on ${shortSha(commit)}.`, url };
}

/** One result a note, in their order. */
export async function postNotes(
  context: Context,
  number: number,
  diff: Diff,
  notes: Note[],
): Promise<Result[]> {
  const earlier = await attempt(listNoteThreads(context.github, number));
  if (earlier.fault) {
    throw new UserError(explain(earlier.fault, 'look for earlier notes', 'pull-requests: read'));
  }
  const plans = planNotes(notes, diff, earlier.value);
  const postings = plans.flatMap(({ posting }) => posting ?? []);
  const { value, fault } = await attempt(publish(context, number, diff.headSha, postings));
  const ofReview = fault ? failure(fault) : value;
  return plans.map(({ note: { path, line }, verdict = ofReview }) => ({ path, line, ...verdict }));
}

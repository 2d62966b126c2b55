// The token owner's pending review, which is theirs alone to submit or discard.
import type { GitHub } from './client.ts';
import { GitHubError } from './errors.ts';
import { PAGE_SIZE } from './paging.ts';

/** GitHub would refuse a second review, and would hide a reply in the draft and report success. */
export async function checkNoDraftReview(github: GitHub, number: number): Promise<void> {
  const pull = { ...github.repo, pull_number: number, per_page: PAGE_SIZE };
  const reviews = await github.paginate(github.rest.pulls.listReviews, pull);
  // A draft is listed to its author alone.
  if (!reviews.some(({ state }) => state === 'PENDING')) return;
  throw new GitHubError(
    'invalid',
    "the token's owner has a pending review, and nothing is added to that draft. Submit or discard it first.",
  );
}

import type { Coverage, FeedbackSettings } from '../../model/feedback.ts';
import type { Account, Pull } from '../../model/pull.ts';
import { groupBy } from '../../support/lists.ts';
import type { Ask } from './bot.ts';
import { botNamed, displayName, isReviewBot } from './identity.ts';

export { isSameBot } from './identity.ts';

export interface BotCoverage {
  account: Account;
  coverage: Coverage;
  /** Its failures since the head commit. */
  errors: number;
}

export const howToAsk = (login: string): Ask | undefined => botNamed(login)?.ask;

export function coverageOf(pull: Pull, settings: FeedbackSettings): BotCoverage[] {
  const reviews = pull.reviews.filter(({ author }) => isReviewBot(author, settings));
  return [...groupBy(reviews, ({ author }) => displayName(author)).values()].map((own) => ({
    account: own[0].author,
    coverage: own.some(({ commit }) => commit === pull.headSha) ? 'current' : 'stale',
    errors: 0,
  }));
}

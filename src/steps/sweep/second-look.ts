// Reads one pull request afresh and in full, logs and runs included, before something is written.
import { fetchPull } from '../../github/pulls.ts';
import { completeSwept, fetchBatch, pointsFor } from '../../github/sweep/batch.ts';
import { isBuiltUpon } from '../../github/sweep/listing.ts';
import { shrinking } from '../../github/paging.ts';
import type { PullWithBase } from '../../model/pull.ts';
import type { SweptPull } from '../../model/sweep.ts';
import { assess } from '../assess.ts';
import { cardOf } from './card.ts';
import type { Cost } from './ledger.ts';
import { withoutSweepingJob } from './own-job.ts';
import { asTriaged, leadingKey } from './remembered.ts';
import type { Card, Run } from './run.ts';

const REQUESTS = 10;
const REQUESTS_PER_FAILURE = 3;
const POINTS = 4;

/** At about its most. */
export const costOfLook = ({ traces, listed }: Card, writes: number): Cost => ({
  writes,
  requests: REQUESTS + REQUESTS_PER_FAILURE * traces.failures.length,
  points: POINTS + pointsFor([listed]),
});

async function fetchSubject({ context }: Run, number: number): Promise<PullWithBase> {
  const { pull, base } = await fetchPull(context.github, number);
  return { pull: withoutSweepingJob(pull, context.ownRun), base };
}

async function fetchSwept({ context: { github }, allowance }: Run, card: Card): Promise<SweptPull> {
  const [pages] = await shrinking((size) => fetchBatch(github, allowance, [card.listed], size));
  return completeSwept(github, allowance, pages ?? { listed: card.listed, problems: [] });
}

/** The pull request as it stands now. Under the key that the report goes by, its card is redone. */
export async function secondLook(run: Run, card: Card, key?: string) {
  const [subject, swept] = await Promise.all([
    fetchSubject(run, card.pull.number),
    fetchSwept(run, card),
  ]);
  const { pull } = subject;
  const leading = leadingKey(run.context, pull);
  const context = asTriaged(run.context, pull, key ?? leading);
  const [assessment, builtUpon] = await Promise.all([
    assess(context, subject),
    card.entry.stale && isBuiltUpon(context.github, pull.branch),
  ]);
  const bases = new Set(builtUpon ? [pull.branch] : []);
  if (context.options.commentKey === leading) {
    Object.assign(card, cardOf(context, swept, assessment, { bases, now: Date.now() }));
  }
  return { context, assessment };
}

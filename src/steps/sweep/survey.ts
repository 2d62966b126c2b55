// Reads and assesses the whole backlog, and writes nothing.
import { batchesOf, rotated } from '../../backlog/batches.ts';
import { explain, GitHubError, isFault } from '../../github/errors.ts';
import { listNumberedPulls, listOpenPulls, type Roll } from '../../github/sweep/listing.ts';
import { BatchReader } from '../../github/sweep/reader.ts';
import { runNumber } from '../../github/sweep/run-number.ts';
import type { SweptPull } from '../../model/sweep.ts';
import { firstOf } from '../../render/markdown.ts';
import { messageOf } from '../../support/errors.ts';
import { groupBy } from '../../support/lists.ts';
import { plural } from '../../support/text.ts';
import { assessFromMemory } from '../assess.ts';
import { cardOf } from './card.ts';
import { withoutSweepingJob } from './own-job.ts';
import { outdatedKeys } from './refresh.ts';
import { asTriaged, leadingKey } from './remembered.ts';
import { type RuleBook, ruleBook } from './rule-book.ts';
import type { Card, Run } from './run.ts';
import { waitingRoom } from './undecided.ts';

export interface Survey {
  /** In the order they were read, which differs from run to run. */
  cards: Card[];
  unread: number;
  /** Why nothing could be read, if the quota is not to blame. */
  failure?: string;
}

interface Trouble {
  number: number;
  message: string;
}

const PROGRESS_STEPS = 20;
const NUMBERS_NAMED = 5;

/** Those to sweep, from this run's starting point, and the branches that open ones are based on. */
async function callRoll({ context, allowance, warnings }: Run) {
  const { github, options } = context;
  const basesOf = ({ pulls }: Roll) => new Set(pulls.map(({ base }) => base));
  if (!options.pr) {
    const open = await listOpenPulls(github, allowance);
    return { ...open, pulls: rotated(open.pulls, runNumber()), bases: basesOf(open) };
  }
  const numbers = rotated(options.pr.numbers, runNumber());
  const named = await listNumberedPulls(github, allowance, numbers);
  if (named.pulls.length > 0)
    return { ...named, bases: basesOf(await listOpenPulls(github, allowance)) };
  if (!named.shortfall) warnings.push('None of the numbers in `pr` is a pull request.');
  return { ...named, bases: new Set<string>() };
}

async function appraise(run: Run, swept: SweptPull, rulesFor: RuleBook, bases: Set<string>) {
  const { rules, gaps } = await rulesFor(swept);
  const read = { ...swept.pull, gaps: [...swept.pull.gaps, ...gaps] };
  const pull = withoutSweepingJob(read, run.context.ownRun);
  const context = asTriaged(run.context, pull, leadingKey(run.context, pull));
  const assessment = await assessFromMemory(context, pull, rules);
  const card = cardOf(context, swept, assessment, { bases, now: run.now });
  card.outdated = await outdatedKeys(run.context, pull, async (keyed) =>
    keyed.options.commentKey === context.options.commentKey
      ? assessment
      : assessFromMemory(keyed, pull, rules),
  );
  return { card, unknown: assessment.report.unknown };
}

const causeOf = (error: unknown): string =>
  error instanceof GitHubError
    ? explain(error, 'read it', 'pull-requests: read')
    : `Could not assess it: pr-triage has a bug (${messageOf(error)}).`;

/** One for each cause, however many pull requests share it. */
function warningsOf(troubles: Trouble[]): string[] {
  const sorted = troubles.toSorted((one, other) => one.number - other.number);
  return [...groupBy(sorted, ({ message }) => message)].map(([message, alike]) => {
    const numbers = firstOf(
      alike.map(({ number }) => `#${number}`),
      NUMBERS_NAMED,
    );
    return `${numbers}: ${message}`;
  });
}

export async function surveyBacklog(run: Run): Promise<Survey> {
  const { github, options, log } = run.context;
  const { pulls, unlisted, shortfall, bases } = await callRoll(run);
  const rulesFor = ruleBook(run, pulls);
  const cards: Card[] = [];
  const troubles: Trouble[] = [];
  const failed = (number: number, error: unknown) => {
    troubles.push({ number, message: causeOf(error) });
  };
  let closedSince = 0;

  const room = waitingRoom(run, async (swept) => {
    const { number, state } = swept.pull;
    if (state !== 'open' && !options.pr) return void (closedSince += 1);
    try {
      const { card, unknown } = await appraise(run, swept, rulesFor, bases);
      cards.push(card);
      troubles.push(...unknown.map((message) => ({ number, message })));
    } catch (error) {
      failed(number, error);
    }
    const step = Math.max(25, Math.ceil(pulls.length / PROGRESS_STEPS));
    if (cards.length % step === 0) log.progress(`Read ${cards.length} of ${pulls.length}.`);
  });
  const reader = new BatchReader(github, run.allowance, {
    read: (swept) => room.admit(swept),
    failed,
  });
  await reader.readAll(batchesOf(pulls));
  await room.empty();

  const unread = pulls.length + unlisted - cards.length - closedSince;
  const halt = reader.halt ?? shortfall;
  const stopped = halt && explain(halt, `read ${plural(unread, 'pull request')}`);
  if (stopped && unread > 0) run.warnings.push(`${stopped} The next run starts elsewhere.`);
  run.warnings.push(...warningsOf(troubles));
  const isInVain = cards.length === 0 && unread > 0 && !isFault(halt, 'rate-limited');
  return { cards, unread, failure: isInVain ? (stopped ?? run.warnings[0]) : undefined };
}

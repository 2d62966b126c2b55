// `merge: low-risk` and `update-branches`.
import { baseObstacle, isQuickWin, mergeObstacle } from '../../backlog/merge-rules.ts';
import { currentChecks } from '../../checks/current.ts';
import { fetchMergeTarget, mergePull, updateBranch } from '../../github/sweep/endings.ts';
import { WORKFLOW_LOGIN } from '../../github/sweep/issues.ts';
import type { CheckRun, Pull } from '../../model/pull.ts';
import { overviewsOn, rememberedJobs } from '../../overview/comment.ts';
import type { Context } from '../context.ts';
import type { Ledger } from './ledger.ts';
import { sweepingJob } from './own-job.ts';
import type { Card, Run } from './run.ts';
import { costOfLook, secondLook } from './second-look.ts';

const permission = 'contents: write` and `pull-requests: write';
const NO_CI =
  "Merges and branch updates made with the workflow's own token start no CI. " +
  "To have them checked, give `github-token` an app's token or a personal one.";

function countedChecks(run: Run, { options }: Context, pull: Pull, history: CheckRun[][]) {
  const ownJobs = [
    ...rememberedJobs(overviewsOn(pull)),
    ...sweepingJob(history.flat(), run.context.ownRun),
  ];
  return history.map((checks) =>
    currentChecks({ checks, runs: [], required: [], ownJobs }, options),
  );
}

function merge(run: Run, ledger: Ledger, card: Card): Promise<void> {
  const { number } = card.pull;
  const task = { kind: 'merge', number, action: 'merge it', permission: 'contents: read' } as const;
  return ledger.undertake(task, costOfLook(card, 1), async () => {
    const { context, assessment } = await secondLook(run, card);
    const { pull, report } = assessment;
    const obstacle = isQuickWin(card.entry)
      ? mergeObstacle(pull, report)
      : 'On a closer look it is not ready, or not low in risk.';
    if (obstacle) return ledger.skip(task, obstacle);

    const { methods, history } = await fetchMergeTarget(context.github, pull);
    const [method] = methods;
    const onBase = baseObstacle(countedChecks(run, context, pull, history));
    if (onBase || !method) return ledger.skip(task, onBase ?? 'No merge method is allowed.');
    const make = () => mergePull(context.github, pull, method);
    card.ended = await ledger.write(task, { action: `merge it (${method})`, permission, make });
  });
}

export async function mergeQuickWins(run: Run, ledger: Ledger, cards: Card[]): Promise<void> {
  if (run.context.options.merge === 'never') return;
  for (const card of cards.filter(({ entry }) => isQuickWin(entry))) await merge(run, ledger, card);
}

export async function updateBranches(run: Run, ledger: Ledger, cards: Card[]): Promise<void> {
  const { github, options } = run.context;
  if (!options.updateBranches) return;
  for (const { pull } of cards.filter((card) => card.isMerelyBehind && !card.ended)) {
    const make = () => updateBranch(github, pull);
    await ledger.submit('update-branch', pull.number, {
      action: 'update the branch',
      permission,
      make,
    });
  }
}

export function warnOfMissingCi({ tokenOwner, warnings }: Run, { actions }: Ledger): void {
  const movesBranch = actions
    .filter(({ outcome }) => outcome === 'done' || outcome === 'planned')
    .some(({ kind }) => kind === 'merge' || kind === 'update-branch');
  if (movesBranch && tokenOwner === WORKFLOW_LOGIN) warnings.push(NO_CI);
}

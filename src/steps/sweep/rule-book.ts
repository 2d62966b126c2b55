// The rules of the base branches, of which a backlog of stacked pull requests has very many.
import { attempt } from '../../github/attempt.ts';
import { GitHubError } from '../../github/errors.ts';
import { gapFrom } from '../../github/gaps.ts';
import { fetchBranchRules } from '../../github/rules.ts';
import { shortOfQuota } from '../../github/sweep/allowance.ts';
import type { BranchRules, Gap } from '../../model/pull.ts';
import type { Listed, SweptPull } from '../../model/sweep.ts';
import { groupBy } from '../../support/lists.ts';
import type { Run } from './run.ts';

const MOST_BASES = 10;
/** In any other state, no rule is holding the pull request up. */
const HELD_STATES = new Set(['BLOCKED', 'BEHIND']);

export type RuleBook = (swept: SweptPull) => Promise<{ rules: BranchRules; gaps: Gap[] }>;

/** Reads the rulesets of the commonest bases, each once. */
export function ruleBook({ context, allowance }: Run, listed: Listed[]): RuleBook {
  const commonest = [...groupBy(listed, ({ base }) => base)]
    .sort(([, one], [, other]) => other.length - one.length)
    .slice(0, MOST_BASES)
    .map(([base]) => base);
  const known = new Map<string, Promise<BranchRules>>();

  async function read({ pull, protection }: SweptPull): Promise<BranchRules> {
    if (!commonest.includes(pull.base)) {
      if (!HELD_STATES.has(pull.mergeState)) return protection;
      throw new GitHubError('invalid', `a sweep reads those of ${MOST_BASES} branches at most.`);
    }
    if (!known.has(pull.base) && !allowance.take('core', 1)) throw shortOfQuota();
    const rules = known.get(pull.base) ?? fetchBranchRules(context.github, pull.base, protection);
    known.set(pull.base, rules);
    return rules;
  }

  return async (swept) => {
    const { value, fault } = await attempt(read(swept));
    // The first answer tells how much quota the sweep found.
    allowance.spare('core');
    return { rules: value ?? swept.protection, gaps: gapFrom('rules', fault) };
  };
}

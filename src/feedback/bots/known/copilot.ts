import type { Bot } from '../bot.ts';
import { liftFindings } from '../general/lift.ts';

/** Below its overview it lists, each under a bold place, the comments that got no thread. */
const HELD_BACK = /^.{0,20}(Comments suppressed|Suppressed comments|Previously missed)/m;

export const copilot: Bot = {
  name: 'Copilot',
  apps: ['copilot-pull-request-reviewer', 'copilot'],
  ask: { reviewer: 'copilot-pull-request-reviewer[bot]' },
  readPost(markdown) {
    const start = HELD_BACK.exec(markdown)?.index;
    if (start === undefined) return [];
    const list = markdown.slice(start).replace(/.*/, '## Suppressed comments');
    return liftFindings(list).filter(({ path }) => path);
  },
  review: /^#+ Pull request overview|Copilot reviewed \d+ out of/im,
};

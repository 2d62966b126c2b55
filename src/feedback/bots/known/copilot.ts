import type { Bot, Draft } from '../bot.ts';
import { linesOf } from '../general/location.ts';

/** Below its overview it lists the comments that got no thread, each under a bold place. */
const HELD_BACK = /Comments suppressed|Suppressed comments|Previously missed/;
const PLACE = /^\*\*(?<path>.{1,500}):(?<line>\d+)\*\*$/m;
const BEFORE_PLACE = /^(?=\*\*.{1,500}:\d+\*\*$)/m;
const END_OF_LIST = /^(?:<\/details>|- \*\*Files reviewed)/m;

export const copilot: Bot = {
  name: 'Copilot',
  apps: ['copilot-pull-request-reviewer', 'copilot'],
  ask: { reviewer: 'copilot-pull-request-reviewer[bot]' },
  readPost(markdown) {
    const start = markdown.search(HELD_BACK);
    return start < 0 ? [] : markdown.slice(start).split(BEFORE_PLACE).slice(1).map(draftOf);
  },
  review: /^#+ Pull request overview|Copilot reviewed \d+ out of/im,
};

function draftOf(entry: string): Draft {
  const { path, line } = PLACE.exec(entry)?.groups ?? {};
  const [comment = ''] = entry.replace(PLACE, '').split(END_OF_LIST, 1);
  return { markdown: comment.trim().replace(/^\* /, ''), path, ...linesOf(line) };
}

import { describe, expect, it } from 'vitest';
import { phrases } from '../../../src/feedback/wording/phrases.ts';
import { says, sentencesOf } from '../../../src/feedback/wording/sentences.ts';

describe('a cue table', () => {
  it.each([
    ['will not (work|run)', "It won't run", 'It will run'],
    ['is [very] slow', 'It is slow', 'It is not slow'],
    ['leak*', 'It leaks', 'A bleak day'],
    ['move … here', 'Move the old check here', 'Move it, not here'],
    ['^ done $', 'Ok, done!', 'It is done twice'],
    ['fix !(is)', 'Fix it', 'The fix is in'],
    ['in SHA', 'Fixed in 1a2b3c4', 'Fixed in defaced'],
    ['use CODE', 'Use `a, b`', 'Use code'],
    ['已修改', '好的，已修改。', '已经'],
    ['# note\nword', 'A word', 'A note'],
  ])('%j matches %j but not %j', (table, hit, miss) => {
    expect(says(sentencesOf(hit), phrases(table))).toBe(true);
    expect(says(sentencesOf(miss), phrases(table))).toBe(false);
  });
});

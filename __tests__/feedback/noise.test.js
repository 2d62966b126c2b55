import { describe, expect, it } from 'vitest';
import { readComment } from '../../src/feedback/comment.ts';
import { noiseReason } from '../../src/feedback/noise.ts';

const reasonFor = (markdown, setting = 'top-level') => noiseReason(readComment(markdown), setting);

describe('a top-level comment', () => {
  it.each([
    'LGTM!',
    '👍',
    '/retest',
    'Looks great, thanks for fixing the crash!',
    "I'll take a look tomorrow.",
    'Tested on Linux, works as expected.',
    'Sorry for the delay! Reviewing now.',
    'Superseded by #12',
    'Looks good, no concerns from my side.',
    'Ready to merge once CI is green.',
    'Works for me, thanks!',
    "Thanks! I'll merge after the release.",
    'Still LGTM',
    'Rebased.',
    'Makes sense to me.',
    "Oh nice, I didn't know about this API.",
    'Friendly ping @alice',
    '@bob do you want to review this too?',
    'Adding this to the 2.0 milestone.',
    'We discussed this in the weekly meeting and agreed to go ahead.',
    'Thanks everyone for the reviews!',
    '@dan is the expert here, deferring to him.',
    'The build hashes match mine.',
    "Good point, I hadn't thought of that.",
    'No worries, take your time.',
    'Concept ACK, will review soon.',
    'Is there anything blocking this from being merged?',
    'Moving to draft until the spec change lands.',
    'Welcome to the project, and thanks for your first PR!',
    'LGTM. We should get another approval from the security team.',
    'Thanks, I needed this!',
    'Approved, feel free to merge when ready.',
    'Thanks for cleaning up the unused imports!',
    'Never mind, I misread the diff.',
    "Cool, I'll close my PR then.",
    'Approved. @kim may want to have a look too.',
    'Has anyone reviewed this yet?',
    'That would be great',
    'LGTM, my earlier concerns are all addressed.',
    'Thanks! Two more days of conference, then back to normal.',
    'FYI: I am on holiday next week.',
    'The new layout is a real improvement, thanks.',
    'ACK 1a2b3c4d, built on Linux but not on Windows',
  ])('%j is noise', (text) => {
    expect(reasonFor(text)).toBeTypeOf('string');
  });

  it.each([
    'LGTM, but the changelog is missing.',
    'LGTM once the tests are fixed',
    'Looks good. One thing: the flag defaults to true.',
    'Please take a look at the failing test.',
    'Nice work! Could you add docs?',
    "This doesn't look good to me.",
    'LGTM. Bitte noch die Doku anpassen.',
    "Thanks, but I'd rather not add a dependency.",
    'Looks good except for the naming.',
    'I ran this on Windows and the window stays blank.',
    '@alice rebase please',
    'ACK, though the commit message has a typo',
    'Great, now just the docs.',
    'Thanks for the PR, please sign the CLA.',
    'Not sure this is the right approach.',
    'LGTM 但是需要加测试',
    "I'll merge once you rebase.",
    'Will merge after the conflicts are resolved.',
    'Happy to approve once the header is there.',
    "LGTM. It'd be nice to have a test.",
    'Looks good! A changelog entry would be nice.',
    'Same here.',
    'ditto',
    '@abbott rebase',
    '?',
    'cc @bob, I think this drops the retry logic',
    'Good idea, and it applies to the other handlers too.',
    'LGTM with the version bump reverted',
    'Approving, just remember the changelog.',
    'Thanks! Mind adding a test?',
    'Looks fine, just needs a rebase',
    'Can you merge main?',
    'Please review the contributing guide and sign your commits.',
    'Thanks for the update, the build is red now',
    'Good to go after a squash.',
    'I like the idea, the implementation is too clever.',
    'Closing the file twice is harmless, but confusing.',
    'Merging these two functions keeps it shorter.',
    'I like the old name better.',
    'Good catch, same in the other file.',
    'Nice to have a default here',
    'CI is red.',
    'The release build drops the symbols.',
    'The workflow runs on every push now.',
    'This conflicts with #12.',
    'See #55 for how we handle this elsewhere.',
    'As discussed offline, the retry belongs in the client.',
    'I reviewed the parser and it accepts empty names.',
    'I tried it today and the window stays blank.',
    'The merge function copies the list twice.',
    'This PR drops Windows support.',
    'Thanks. It is simpler to return early.',
    "LGTM. FWIW I'd still add a test.",
    'Looks good, I verified that it builds but the docs page is blank.',
    'The CI failure is related to your change.',
    'This reverts the fix from #10.',
    'Nice! A set is simpler here.',
    'LGTM. The changelog entry goes under Unreleased.',
    'Looks good. There is a stray console.log in app.js.',
    'LGTM. Note that the README mentions the old flag.',
    'Approved, the version number is off by a digit',
    "The CLA isn't signed.",
    "LGTM. The test doesn't cover the error path.",
    'This is not ready to merge.',
    'Is this ready for review?',
    'Can you have a look at CI?',
    'Please take a look at my review.',
    'Thanks. We already have a helper for that.',
    'Thanks. Tests for the new flag are absent.',
    'I reviewed this and have some questions.',
    'I did not get this to build on macOS.',
    'I ran the benchmarks and got a slowdown.',
    'FYI: the old endpoint goes away in March.',
    'LGTM. It might be fun to add an example.',
  ])('%j is kept', (text) => {
    expect(reasonFor(text)).toBeUndefined();
  });

  it.each([
    ['LGTM', 'an approval'],
    ['/retest', 'a command to a bot'],
    ['/pr-triage done ab12\n/pr-triage skip cd34 it is not needed', 'a pr-triage command'],
    ['> It crashes', 'only a quotation'],
    ['<!-- x -->', 'no words'],
    ['🎉', 'only an emoji'],
    ['Left a few comments.', 'points to other comments'],
  ])('%j is filtered as %j', (text, reason) => {
    expect(reasonFor(text)).toBe(reason);
  });
});

describe('a comment beside the code', () => {
  it.each(['Nice!', 'praise: this reads like a story', 'Thanks for removing the unused flag'])(
    '%j is noise',
    (text) => {
      expect(reasonFor(text, 'thread')).toBeTypeOf('string');
    },
  );

  it.each([
    'Looks good. It runs twice on Mondays.',
    'The ack is sent before the write',
    'I would appreciate a test',
    'There is a better solution',
    'Should we merge them first?',
    '`true`',
    '^',
    '> From the manual: closing twice is an error',
    '![screenshot](a.png)',
  ])('%j is kept', (text) => {
    expect(reasonFor(text, 'thread')).toBeUndefined();
  });
});

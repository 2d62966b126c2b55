import { describe, expect, it } from 'vitest';
import { parseHunks } from '../../src/diff/hunks.ts';

const TWO_HUNKS = '@@ -1,2 +1,3 @@ main()\n a\n-b\n+B\n+C\n@@ -10 +11 @@\n-y\n+Y';
const textsOf = (lines) => lines.map(({ text }) => text);

describe('parseHunks', () => {
  it('numbers each line in the files that have it', () => {
    const [first, second] = parseHunks(TWO_HUNKS);
    expect(first).toEqual({
      header: '@@ -1,2 +1,3 @@ main()',
      lines: [
        { kind: 'context', text: 'a', oldNumber: 1, newNumber: 1 },
        { kind: 'removed', text: 'b', oldNumber: 2 },
        { kind: 'added', text: 'B', newNumber: 2 },
        { kind: 'added', text: 'C', newNumber: 3 },
      ],
    });
    expect(second.lines.at(-1)).toEqual({ kind: 'added', text: 'Y', newNumber: 11 });
  });

  it.each(['', '\n'])('invents no line after a hunk that is cut off and ends in %j', (end) => {
    expect(textsOf(parseHunks(`@@ -5,9 +5,9 @@\n a\n+b${end}`)[0].lines)).toEqual(['a', 'b']);
  });

  it('does not count the remark on a missing last line feed', () => {
    const remark = '\\ No newline at end of file';
    const [{ lines }] = parseHunks(`@@ -1 +1 @@\n-a\n${remark}\n+b\n${remark}`);
    expect(textsOf(lines)).toEqual(['a', 'b']);
  });

  it('keeps carriage returns, and lines that look like file headers', () => {
    const [{ lines }] = parseHunks('@@ -1 +1 @@\n--- a/x\r\n+++ b/x\r');
    expect(textsOf(lines)).toEqual(['-- a/x\r', '++ b/x\r']);
  });

  it.each(['', 'Binary files differ', '\\ No newline at end of file'])(
    'finds no hunk in %j',
    (patch) => expect(parseHunks(patch)).toEqual([]),
  );
});

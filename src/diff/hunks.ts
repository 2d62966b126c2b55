// A patch as hunks of numbered lines.
import parseDiff from 'parse-diff';

/** `LEFT` is the old file and `RIGHT` the new one, as in GitHub's API. */
export type Side = 'LEFT' | 'RIGHT';

export interface DiffLine {
  kind: 'added' | 'removed' | 'context';
  /** Without the leading sign. The carriage return of a CRLF file stays. */
  text: string;
  /** Absent on an added line. */
  oldNumber?: number;
  /** Absent on a removed line. */
  newNumber?: number;
}

export interface Hunk {
  /** The whole `@@` line. */
  header: string;
  lines: DiffLine[];
}

/**
 * A hunk's header or one of its lines. parse-diff is given nothing else: it would count
 * "\ No newline at end of file" as a line, and is slow on malformed headers.
 */
const HUNK_ROW = /^(?:@@ -\d{1,9}(?:,\d{1,9})? \+\d{1,9}(?:,\d{1,9})? @@|[-+ ]|\r?$)/;

function toLine(change: parseDiff.Change): DiffLine {
  const text = change.content.slice(1);
  if (change.type === 'add') return { kind: 'added', text, newNumber: change.ln };
  if (change.type === 'del') return { kind: 'removed', text, oldNumber: change.ln };
  return { kind: 'context', text, oldNumber: change.ln1, newNumber: change.ln2 };
}

/** Reads one file's patch, or a comment's `diffHunk`, which stops at the commented line. */
export function parseHunks(patch: string): Hunk[] {
  const rows = patch
    .replace(/\n$/, '')
    .split('\n')
    .filter((row) => HUNK_ROW.test(row));
  return parseDiff(rows.join('\n'))
    .flatMap(({ chunks }) => chunks)
    .map(({ content, changes }) => ({ header: content, lines: changes.map(toLine) }));
}

/** Nothing if the line is not in that side's file. */
export const numberOn = (side: Side, line: DiffLine): number | undefined =>
  side === 'LEFT' ? line.oldNumber : line.newNumber;

// A pull request's whole diff.
import type { Hunk } from './hunks.ts';

export interface FileDiff {
  path: string;
  /** Where a renamed or copied file came from. */
  previousPath?: string;
  /** GitHub's word, such as `added`, `removed`, `modified` or `renamed`. */
  status: string;
  additions: number;
  deletions: number;
  /** Empty where GitHub gives no patch. */
  hunks: Hunk[];
}

export interface Diff {
  headSha: string;
  files: FileDiff[];
  /** How many more files have changed than GitHub lists. */
  unlisted: number;
}

/** A copy's source still exists, so only a rename gives a file a second name. */
export const formerPath = ({ status, previousPath }: FileDiff): string | undefined =>
  status === 'renamed' ? previousPath : undefined;

/** One spelling for a path, whichever system it was typed on. */
export const plainPath = (path: string): string =>
  path
    .normalize()
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');

/** Finds a changed file by its path, or failing that by another spelling or its former path. */
export function fileFinder({ files }: Diff): (path: string) => FileDiff | undefined {
  const exact = new Map(files.map((file) => [file.path, file]));
  const loose = new Map([
    ...files.map((file) => [plainPath(formerPath(file) ?? file.path), file] as const),
    ...files.map((file) => [plainPath(file.path), file] as const),
  ]);
  return (path) => exact.get(path) ?? loose.get(plainPath(path));
}

/** Why a file has no hunks. GitHub does not say, so this goes by its counts. */
export function whyNoLines({ status, additions, deletions }: FileDiff): string {
  if (additions + deletions > 0) return 'its diff is too large';
  if (status === 'renamed') return 'it was only renamed, or is binary';
  return 'it is binary, empty or too large, or only its mode changed';
}

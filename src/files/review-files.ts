import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { readReviewFile } from '../feedback/review-file.ts';
import type { Finding, Marker } from '../model/feedback.ts';
import { UserError } from '../support/errors.ts';
import { readTextFile } from './text-file.ts';

const MOST_FILES = 200;

export interface LocalReviews {
  findings: Finding[];
  warnings: string[];
}

export async function readReviewFiles(
  workspace: string,
  globs: string[],
  markers: Marker[],
): Promise<LocalReviews> {
  // A pull request could commit a link to a secret, to have it quoted in the overview.
  const paths = await glob(globs, {
    cwd: workspace,
    dot: true,
    followSymbolicLinks: false,
    ignore: ['**/node_modules/**', '.git/**'],
  });
  if (paths.length > MOST_FILES) {
    throw new UserError(
      `Invalid review-files "${globs.join(', ')}": it matches ${paths.length} files, and at most ${MOST_FILES} are read.`,
    );
  }
  if (paths.length === 0) {
    return { findings: [], warnings: [`review-files "${globs.join(', ')}" matches no file.`] };
  }
  const reviews = await Promise.all(
    paths.sort().map(async (path) => {
      const { text, warnings } = await readTextFile(
        resolve(workspace, path),
        `the review file ${path}`,
      );
      return { findings: readReviewFile({ path, text }, markers), warnings };
    }),
  );
  return {
    findings: reviews.flatMap(({ findings }) => findings),
    warnings: reviews.flatMap(({ warnings }) => warnings),
  };
}

import { setTimeout as sleep } from 'node:timers/promises';
import { isPresent } from '../support/lists.ts';
import { GitHubError, ignoring } from './errors.ts';
import type { PageFragment } from './graphql/pull.generated.ts';

export interface Page<Node> {
  pageInfo: PageFragment;
  nodes: (Node | null)[] | null;
}

export interface Listing<Node> {
  nodes: Node[];
  /** Why some are missing. */
  shortfall?: GitHubError;
}

export const PAGE_SIZE = 100;
/** Of each list: threads, one thread's replies, reviews, comments, checks. */
export const MOST_ENTRIES = 5000;
const PAUSE_MS = 500;

/** Repeating a query that timed out would time out again, so each try asks for half as much. */
export async function shrinking<Result>(ask: (size: number) => Promise<Result>): Promise<Result> {
  for (const size of [PAGE_SIZE, PAGE_SIZE / 2]) {
    const answer = await ask(size).then((result) => ({ result }), ignoring('unavailable'));
    if (answer) return answer.result;
    await sleep(PAUSE_MS);
  }
  return ask(PAGE_SIZE / 4);
}

export const tooMany = (): GitHubError =>
  new GitHubError('invalid', `there are more than the ${MOST_ENTRIES} that pr-triage reads.`);

/** All entries of a connection from its first page on, or as many as could be read. */
export async function drain<Node>(
  first: Page<Node> | null | undefined,
  next: (after: string | null, size: number) => Promise<Page<Node> | null | undefined>,
): Promise<Listing<Node>> {
  const entries: (Node | null)[] = [];
  const listing = (shortfall?: GitHubError) => ({ nodes: entries.filter(isPresent), shortfall });
  const withheld = () => new GitHubError('forbidden', 'GitHub withheld some of them.');

  for (let page = first; page?.nodes;) {
    entries.push(...page.nodes);
    const { hasNextPage, endCursor } = page.pageInfo;
    if (!hasNextPage) return listing(entries.includes(null) ? withheld() : undefined);
    if (entries.length >= MOST_ENTRIES) return listing(tooMany());
    try {
      page = await shrinking((size) => next(endCursor, size));
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      return listing(error);
    }
  }
  return listing(withheld());
}

/** The same for a REST list, given Octokit's iterator over its pages. */
export async function drainRest<Node>(
  pages: AsyncIterable<{ data: Node[] }>,
): Promise<Listing<Node>> {
  const nodes: Node[] = [];
  try {
    for await (const { data } of pages) {
      if (nodes.length >= MOST_ENTRIES) return { nodes, shortfall: tooMany() };
      nodes.push(...data);
    }
    return { nodes };
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    return { nodes, shortfall: error };
  }
}

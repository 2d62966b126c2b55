import { parseRepository, type Repository, sameRepository } from '../model/repository.ts';
import { unique } from '../support/lists.ts';

export interface PullList {
  numbers: number[];
  /** Where a URL points. */
  place?: { host: string; repository: Repository };
}

export const MOST_PULLS = 10_000;
/** GraphQL's `Int`. */
const LARGEST_NUMBER = 2 ** 31 - 1;

function fromRange(from: number, to: number): PullList | undefined {
  if (from < 1 || to < from || to > LARGEST_NUMBER || to - from >= MOST_PULLS) return undefined;
  return { numbers: Array.from({ length: to - from + 1 }, (_, index) => from + index) };
}

function fromUrl(text: string): PullList | undefined {
  const [, host, name = '', number] =
    /^https?:\/\/(?:www\.)?([^/]+)\/([^/]+\/[^/]+)\/pull\/(\d+)(?:[/?#]|$)/i.exec(text) ?? [];
  const repository = parseRepository(name);
  const list = fromRange(Number(number), Number(number));
  return host && repository && list
    ? { ...list, place: { host: host.toLowerCase(), repository } }
    : undefined;
}

function fromTerm(term: string): PullList | undefined {
  const [, from, to = from] = /^#?(\d+)(?:-#?(\d+))?$/.exec(term) ?? [];
  return from ? fromRange(Number(from), Number(to)) : fromUrl(term);
}

/** Reads `12`, `#12`, a URL, `2, 6-9` or `#4 to #7`. */
export function parsePullList(text: string): PullList | undefined {
  const terms = text
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d) ?(?:-|–|\.\.|to) ?(?=#?\d+(?:[ ,]|$))/gi, '-')
    .split(/[ ,]+/)
    .filter(Boolean);
  const lists = terms.map(fromTerm);
  if (!lists.every((list) => list !== undefined)) return undefined;

  const numbers = unique(lists.flatMap((list) => list.numbers));
  const [place, ...others] = lists.flatMap((list) => list.place ?? []);
  const isOnePlace = others.every(
    (other) => place && sameRepository(other.repository, place.repository),
  );
  return numbers.length > 0 && numbers.length <= MOST_PULLS && isOnePlace
    ? { numbers, place }
    : undefined;
}

export interface Repository {
  owner: string;
  repo: string;
}

export const fullName = ({ owner, repo }: Repository): string => `${owner}/${repo}`;

export const sameRepository = (one: Repository, other: Repository): boolean =>
  fullName(one).toLowerCase() === fullName(other).toLowerCase();

/** Reads `owner/name`. */
export function parseRepository(text: string): Repository | undefined {
  const [, owner, repo] = /^([\w-]+)\/(?!\.+$)([\w.-]+)$/.exec(text) ?? [];
  return owner && repo ? { owner, repo } : undefined;
}

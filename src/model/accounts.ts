import type { Account } from './pull.ts';

/** A login as settings hold it: users write `@Name`, `name[bot]` or `app/name` for one account. */
export const plainLogin = (login: string): string =>
  login
    .toLowerCase()
    .replace(/^@|^app\//, '')
    .replace(/\[bot\]$/, '');

/** An app and a person may share a login. */
export const accountKey = ({ login, bot }: Account): string =>
  `${login.toLowerCase()}${bot ? '[bot]' : ''}`;

export const sameAccount = (one: Account, other: Account): boolean =>
  accountKey(one) === accountKey(other);

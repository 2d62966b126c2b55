import { sameAccount } from '../model/accounts.ts';
import { stampOf } from '../model/stamp.ts';
import { attempt } from './attempt.ts';
import type { GitHub } from './client.ts';
import { ignoring } from './errors.ts';
import { type IsViewer, toAccount } from './rest/convert.ts';

/** REST does not say which posts are the token owner's. */
export async function identifyViewer(github: GitHub): Promise<IsViewer> {
  const user = await github.rest.users.getAuthenticated().catch(ignoring('forbidden'));
  if (user) return (author) => sameAccount(author, toAccount(user.data));
  // An app may not ask who it is. Only an app that the repository installed can post as one.
  return (author, body) => author.bot && stampOf(body) !== undefined;
}

/** Nothing if it cannot be had. A bot's name ends in `[bot]` here. */
export async function fetchUserId(github: GitHub, username: string): Promise<string | undefined> {
  const request = { optional: true };
  const { value } = await attempt(github.rest.users.getByUsername({ username, request }));
  return value && String(value.data.id);
}

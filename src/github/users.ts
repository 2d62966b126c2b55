import { attempt } from './attempt.ts';
import type { GitHub } from './client.ts';

/** Nothing if it cannot be had. A bot's name ends in `[bot]` here. */
export async function fetchUserId(github: GitHub, username: string): Promise<string | undefined> {
  const request = { optional: true };
  const { value } = await attempt(github.rest.users.getByUsername({ username, request }));
  return value && String(value.data.id);
}

/** How a bot is asked for another review. */
export type Ask = { comment: string } | { reviewer: string };

/** What is particular to one review bot. */
export interface Bot {
  name: string;
  /** The logins of its GitHub apps, in lower case and without `[bot]`. */
  apps: string[];
  /** The logins of ordinary user accounts that it runs on, in lower case. */
  users?: string[];
  ask?: Ask;
}

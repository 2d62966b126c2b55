/** A failure that the user can mend. Its message names the cause, so it needs no stack trace. */
export class UserError extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

import { setTimeout as sleep } from 'node:timers/promises';

/** GitHub advises a second between writes, and refuses more than 80 a minute. */
const INTERVAL_MS = 1000;
/** Enough for all that one triage writes, and few enough to stay below that limit. */
const BURST = 6;

export interface WritePacer {
  /** Resolves when the next write may go. */
  turn(): Promise<void>;
  /** Spaces every write from now on: for a run that may make many. */
  forgoBurst(): void;
}

export function writePacer(): WritePacer {
  let unspaced = BURST;
  let last = -Infinity;
  return {
    async turn() {
      const now = Date.now();
      last = unspaced > 0 ? now : Math.max(now, last + INTERVAL_MS);
      unspaced -= 1;
      if (last > now) await sleep(last - now);
    },
    forgoBurst() {
      unspaced = 0;
    },
  };
}

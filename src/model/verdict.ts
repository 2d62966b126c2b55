export const VERDICTS = [
  'closed',
  'needs_work',
  'unknown',
  'draft',
  'waiting_on_checks',
  'waiting_on_review',
  'ready',
] as const;

export type Verdict = (typeof VERDICTS)[number];

import type { Finding } from '../../model/feedback.ts';
import { groupBy } from '../../support/lists.ts';

export function groupDuplicates<F extends Finding>(findings: F[]): [F, ...F[]][] {
  return [...groupBy(findings, ({ path, line, text }) => `${path}:${line}:${text}`).values()];
}

export function recurringConcerns<F extends Finding>(
  entries: { pull: number; finding: F }[],
): { pull: number; finding: F }[][] {
  return [...groupBy(entries, ({ finding }) => finding.text).values()].filter((group) =>
    group.some(({ pull }) => pull !== group[0].pull),
  );
}

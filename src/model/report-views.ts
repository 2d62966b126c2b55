// Questions that both the verdict and its renderings ask of a report.
import { groupBy } from '../support/lists.ts';
import type { Report, ReportCheck, ReportFinding, ReportItem } from './report.ts';

type WithFeedback = Pick<Report, 'feedback'>;
type WithChecks = Pick<Report, 'ci'>;

export const isOpen = ({ state }: Pick<ReportFinding, 'state'>): boolean => state === 'open';

/** High and medium: what can hold up a merge. */
export const weightyItems = ({ feedback }: WithFeedback): ReportItem[] => [
  ...feedback.high,
  ...feedback.medium,
];

export const unsettledItems = (report: WithFeedback): ReportItem[] => [
  ...weightyItems(report),
  ...report.feedback.low,
];

export const withDuplicates = (item: ReportItem): ReportFinding[] => [item, ...item.duplicates];

export const isFailure = ({ status, aggregate }: ReportCheck): boolean =>
  status === 'fail' && !aggregate;

/** The failures that are the author's to deal with. */
export const ownFailures = ({ ci }: WithChecks): ReportCheck[] =>
  ci.checks.filter((check) => isFailure(check) && check.blame !== 'base');

/** Checks that fail alike, to be told once. The base branch's come last. */
export function failureGroups({ ci }: WithChecks): [ReportCheck, ...ReportCheck[]][] {
  const groups = groupBy(ci.checks.filter(isFailure), (c) => `${c.signature} ${c.blame}`);
  const isBase = ([first]: ReportCheck[]) => Number(first?.blame === 'base');
  return [...groups.values()].sort((one, other) => isBase(one) - isBase(other));
}

export const repositoryUrl = ({ pr }: Pick<Report, 'pr'>): string =>
  pr.url.replace(/\/pull\/\d+$/, '');

import type { Diagnosis } from '../model/diagnosis.ts';
import type { Annotation } from '../model/pull.ts';
import { redact } from '../support/redact.ts';
import { clip, digest, oneLine } from '../support/text.ts';

export function diagnoseReport(report: {
  title?: string;
  output?: string;
  annotations: Annotation[];
}): Diagnosis | undefined {
  const said = report.annotations[0]?.message ?? report.title ?? report.output;
  if (!said) return undefined;
  const headline = clip(oneLine(redact(said)), 200);
  return {
    headline,
    snippet: headline,
    kind: 'other',
    locations: [],
    signature: digest(headline),
    tests: [],
    aggregate: false,
  };
}

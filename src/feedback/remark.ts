import type { Judgement, Marker, Remark } from '../model/feedback.ts';
import { suggestionOf, titleOf } from './markdown/index.ts';

export interface RemarkOptions {
  markers: Marker[];
  /** The severity that a bot gave, which wins over wording. */
  stated?: Pick<Judgement, 'priority' | 'reason'>;
}

/** Judges a text that is known to raise one concern. */
export function remarkOf(markdown: string, { stated }: RemarkOptions): Remark {
  return {
    title: titleOf(markdown),
    text: markdown.trim(),
    ...(stated ?? { priority: 'medium', reason: 'unmarked request' }),
    need: 'code',
    topic: 'other',
    suggestion: suggestionOf(markdown),
  };
}

import type { Post } from '../../model/pull.ts';
import { ownWords } from '../markdown/index.ts';
import { tidy } from './general/tidy.ts';

export type Stance = 'addressed' | 'withdrawn' | 'insists' | 'none';

const anyOf = (list: string): RegExp => new RegExp(`\\b(${list.split(/,\s+/).join('|')})\\b`, 'i');

const MARKERS: [Stance, string][] = [
  ['withdrawn', '<review_comment_withdrawn>'],
  ['addressed', '<review_comment_addressed>'],
];

/** The first that matches wins, so that a mixed reply leaves the finding open. */
const WORDING: [Stance, RegExp][] = [
  [
    'insists',
    anyOf(`still (\\w+ )?(present|there|open|missing|applies|stands|valid|exists|needs?|fails?|throws),
      (not|n't|never) (yet |been |fully |actually ){0,2}(fixed|addressed|resolved|applied|pushed),
      (isn|hasn|wasn)'t (yet |been |fully ){0,2}(fixed|addressed|resolved|applied|pushed),
      (issue|problem|concern|bug) (remains|persists), (don't|do not|can't|cannot) (yet )?see the (fix|change),
      partially (fixed|addressed|resolved), I (respectfully )?disagree, keep(ing)? this (\\w+ )?open`),
  ],
  [
    'withdrawn',
    anyOf(`withdraw(n|ing)?, retract(ed|ing)?, false positive, my (mistake|apologies), I was wrong,
      I stand corrected, (please )?disregard, no changes? (is |are )?(needed|required)`),
  ],
  [
    'addressed',
    anyOf(`(addressed|resolved|fixed) in, (is|are|been|now|as) (now |fully )?(addressed|resolved|fixed),
      (this|that|which) (addresses|resolves|fixes), (confirmed|verified) the (fix|change),
      thanks? (you )?for (the fix|fixing|addressing|updating|the update), fix looks (good|correct)`),
  ],
];

/** A fix that is only promised or wished for has not happened. */
const NOT_YET = /\b(once|when|until|after|if|will|should|must|can|could|needs? to)\b[^.!\n]*/gi;

/** What a bot's reply in its own thread says about its finding. */
export function botReplyStance({ body }: Post): Stance {
  const [marked] = MARKERS.find(([, marker]) => body.includes(marker)) ?? [];
  if (marked) return marked;
  const words = ownWords(tidy(body).text || body).replaceAll('’', "'");
  const facts = words.replace(NOT_YET, '');
  const [stance = 'none'] =
    WORDING.find(([kind, cue]) => cue.test(kind === 'insists' ? words : facts)) ?? [];
  return stance;
}

import type { Need } from '../../model/feedback.ts';
import { INTENT_CHECKS } from './cues/requests.ts';
import { defectIn } from './defect.ts';
import { intentOf } from './intent.ts';
import { deferralIn } from './priority.ts';
import { says, type Sentence } from './sentences.ts';

/** "`parseAll`?" proposes a name; it takes a few more words to ask something. */
const BARE_PROPOSAL = /^ (or |just )?CODE (here |instead )?$/;

/** In doubt it is code: a change that is taken for a question does not get made. */
export function needByWording(sentences: Sentence[]): Need {
  if (deferralIn(sentences)) return 'defer';
  const questions = sentences.filter((sentence) => intentOf(sentence) === 'question');
  if (!questions.length || sentences.some(proposesChange)) return 'code';
  if (says(questions, INTENT_CHECKS)) return 'reply';
  return sentences.some(defectIn) ? 'code' : 'reply';
}

const proposesChange = (sentence: Sentence): boolean =>
  intentOf(sentence) === 'request' ||
  (sentence.question && BARE_PROPOSAL.test(sentence.clauses.join('')));

// What one reply does to the point that it answers.
import type { Comment } from '../comment.ts';
import { suggestionsIn } from '../markdown/body.ts';
import { APPROVALS, COURTESIES } from '../wording/cues/chatter.ts';
import {
  ACCEPTANCES,
  AFTERTHOUGHTS,
  AGREEMENTS,
  ASSENTS,
  CLOSINGS,
  CONDITIONS,
  EXPLANATIONS,
  FIXES,
  INSISTENCES,
  NODS,
  OFFERS,
  PROMISES,
  REFUSALS,
} from '../wording/cues/replies.ts';
import { affirmed } from '../wording/defect.ts';
import { asks, hasSubstance, intentOf } from '../wording/intent.ts';
import { memoized } from '../wording/memo.ts';
import type { Phrases } from '../wording/phrases.ts';
import { deferralIn } from '../wording/priority.ts';
import { says, type Sentence } from '../wording/sentences.ts';

export type AuthorStance = 'fixed' | 'promises' | 'agrees' | 'offers' | 'answers';
/** `closes` needs no answer before it, `accepts` does, and `none` is talk on the side. */
export type ReviewerStance = 'closes' | 'accepts' | 'presses' | 'none';

export const authorStance = memoized(readAuthorStance);
export const reviewerStance = memoized(readReviewerStance);

function readAuthorStance({ sentences }: Comment): AuthorStance {
  const statements = sentences.filter(({ question }) => !question);
  if (statements.some(isPromise)) return 'promises';
  if (statements.some(claimsFix)) return 'fixed';
  if (says(sentences, REFUSALS) || deferralIn(sentences)) return 'answers';
  if (says(sentences, OFFERS)) {
    const isSettledOn = says(sentences, ASSENTS) && !sentences.some(({ question }) => question);
    return isSettledOn && !says(sentences, CONDITIONS) ? 'promises' : 'offers';
  }
  return sentences.length && sentences.every(onlyAgrees) ? 'agrees' : 'answers';
}

const isPromise = (sentence: Sentence): boolean =>
  says([sentence], PROMISES) && !says([sentence], CONDITIONS) && !deferralIn([sentence]);

export const claimsFix = (sentence: Sentence): boolean =>
  !sentence.question && affirms([sentence], FIXES) && !says([sentence], EXPLANATIONS);

const onlyAgrees = ({ clauses, question }: Sentence): boolean =>
  !question &&
  clauses.some(agrees) &&
  clauses.every((clause) => isInterjection(clause) || agrees(clause));

const agrees = (clause: string): boolean =>
  !clause.startsWith(' but ') && (AGREEMENTS.has(clause) || COURTESIES.has(clause));

const isInterjection = (clause: string): boolean => /^ (ah|oh|hm+|yes|yeah|NAME) $/.test(clause);

function readReviewerStance({ sentences, lines, body }: Comment): ReviewerStance {
  if (suggestionsIn(body).length || lines.some(({ lead }) => lead?.priority)) return 'presses';
  const lastClosing = sentences.findLastIndex((sentence) => isClosing(sentence));
  if (lastClosing >= 0)
    return sentences.slice(lastClosing + 1).some(presses) ? 'presses' : 'closes';
  if (sentences.some(presses)) return 'presses';
  if (body.code.length || says(sentences, AFTERTHOUGHTS)) return 'presses';
  if (affirms(sentences, ACCEPTANCES) || affirms(sentences, APPROVALS)) return 'accepts';
  if (sentences.some(saysMore)) return 'presses';
  return affirms(sentences, NODS) || affirms(sentences, COURTESIES) ? 'accepts' : 'none';
}

/** "Never mind that, but add a test" closes nothing. */
function isClosing(sentence: Sentence): boolean {
  const { clauses, question } = sentence;
  const index = clauses.findLastIndex((clause) => affirmed([clause], CLOSINGS));
  if (question || index < 0) return false;
  const after = clauses.slice(index + 1);
  return !after.length || !presses({ ...sentence, clauses: after });
}

/** A clause that accepts may look like one that asks: "I missed that", "ok with keeping it". */
function presses(sentence: Sentence): boolean {
  if (says([sentence], INSISTENCES)) return true;
  if (sentence.question) return intentOf(sentence) !== 'logistics';
  const clauses = sentence.clauses.filter((clause) => !affirmed([clause], ACCEPTANCES));
  return intentOf(sentence) === 'request' || asks({ ...sentence, clauses });
}

function saysMore(sentence: Sentence): boolean {
  const clauses = sentence.clauses.filter((clause) => !NODS.has(clause));
  return clauses.length > 0 && hasSubstance(sentence) && hasSubstance({ ...sentence, clauses });
}

const affirms = (sentences: Sentence[], table: Phrases): boolean =>
  sentences.some(({ clauses }) => affirmed(clauses, table));

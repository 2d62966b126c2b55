import {
  COSMETICS,
  DEFECTS,
  DENIALS,
  HAZARDS,
  HEDGES,
  LATE_DENIALS,
  LEADING_QUESTIONS,
  OBJECTIONS,
} from './cues/defects.ts';
import { REPORTS } from './cues/chatter.ts';
import type { Cue, Phrases } from './phrases.ts';
import { says, type Sentence } from './sentences.ts';

/** The first phrase of the table that the words around it do not deny. */
export function affirmed(clauses: string[], table: Phrases): string | undefined {
  return clauses.flatMap((clause) => table.find(clause)).find(isAffirmed)?.phrase;
}

const isAffirmed = ({ before, after }: Cue): boolean =>
  !DENIALS.has(before) && !LATE_DENIALS.has(after);

/** The words with which a sentence asserts that something is broken, if it does. */
export function defectIn(sentence: Sentence): string | undefined {
  const { clauses, question } = sentence;
  if (question && !says([sentence], LEADING_QUESTIONS)) return undefined;
  // The "not" of "won't this crash?" denies nothing.
  const claims = question ? clauses.map((clause) => clause.replace(' not ', ' ')) : clauses;
  const found = affirmed(claims, HAZARDS) ?? claims.map(statedDefect).find(Boolean);
  return found && !clauses.every((clause) => REPORTS.has(clause)) ? found : undefined;
}

function statedDefect(clause: string): string | undefined {
  // "Will this crash" is turned round to "this will crash", as the table has it.
  const statement = clause.replace(/^ (will|would|can|is|are) (this|that|it|CODE) /, ' $2 $1 ');
  return DEFECTS.find(statement).find(
    (cue) => isAffirmed(cue) && !HEDGES.has(cue.before) && !isCosmetic(cue),
  )?.phrase;
}

const isCosmetic = ({ before, after }: Cue): boolean =>
  COSMETICS.has(before) || COSMETICS.has(after);

export const objectionIn = ({ clauses, question }: Sentence): string | undefined =>
  question ? undefined : affirmed(clauses, OBJECTIONS);

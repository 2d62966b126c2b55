// A bot's tone says little: it opens a crash and a typo alike with "consider". So a finding
// without a severity is ranked by the consequence that it names.
import type { Remark } from '../../../model/feedback.ts';
import { ownWords } from '../../markdown/index.ts';
import { affirmed } from '../../wording/defect.ts';
import { phrases } from '../../wording/phrases.ts';
import { sentencesOf } from '../../wording/sentences.ts';
import type { Stated } from './severity.ts';

const GRAVE = phrases(`
  # It does not build or run.
  (not|fail* to) (compile|build|parse|start|load), (compilation|compile|syntax|build) (error*|failure*)
  (will|would) [always] (cause|raise|throw|result in|lead to) … (error*|exception*|crash*|panic*|typeerror)
  will [always] (crash|panic|deadlock|hang|throw|raise), prevent* … from (working|running|compiling|building)
  infinite (loop|recursion), data (loss|corruption), use after free, double free
  # It is open to attack.
  (sql|command|code|shell|template|log) injection, cross site scripting, request forgery
  path traversal, remote code execution, uncontrolled (data|command), prototype pollut*
  clear text, (stored|logged|sent|persisted) … (unencrypted|plaintext|plain text)
  (hardcod*|hard cod*) [sensitive] (secret*|credential*|password*|api key*|token*)
`);

const RISKS = phrases(`
  bug*, crash*, break*, broken, fail, fails, failing, failure*, incorrect*, wrong, invalid, malformed
  leak*, race*, deadlock*, overflow*, corrupt*, lose, lost, stale, silently, unexpected*, unintended
  unhandled, uncaught, throw*, raise*, panic*, runtime error*, error handling, null, undefined, nil
  secur*, vulnerab*, inject*, unsafe, attack*, ineffective, never (run*|reset|called|match*), regress*
`);

const TIDINESS = phrases(`
  # Words and layout
  typo*, misspell*, spelling, grammar, wording, capitaliz*, whitespace, indent*, formatting, style
  (missing|extra|leading|trailing) [a] (space|comma|newline), underscore, naming, renam*, convention*
  docstring*, (a|add|adding|line|inline|new) comment*, ^ [the|this] comment, doc
  # Code that is not needed
  unused, (not|never) used, redundan*, unnecessar*, dead code, commented out, duplicated, duplication
  duplicates, duplicate (code|logic|import*|flag*|line*), repeated
  # Code that could read better
  readab*, maintainab*, clarity, clearer, cleaner, clarify, confusi*, misleading, consisten*, idiomatic
  simplif*, simpler, concise*, refactor*, extract*, consolidat*, helper, magic (number*|string*|value*)
  named constant*, express* intent, memoiz*, type (hint*|annotation*), minor, slightly
  line length, too long, more (specific|descriptive|explicit), cosmetic
`);

const OPENING = 1500;

/** Corrects the rank that a finding got as if a person had written it. */
export function rankOfBotWords({ text, priority, reason }: Remark): Stated {
  const sentences = ownWords(text).slice(0, OPENING).split('\n').flatMap(sentencesOf);
  const clauses = sentences.flatMap((sentence) => sentence.clauses);
  const grave = affirmed(clauses, GRAVE);
  if (grave) return { priority: 'high', reason: `asserts a defect: "${grave}"` };
  const [tidiness] = clauses.flatMap((clause) => TIDINESS.find(clause));
  if (!tidiness) return { priority, reason };
  if (priority === 'medium' && !affirmed(clauses, RISKS)) {
    return { priority: 'low', reason: `about tidiness: "${tidiness.phrase}"` };
  }
  const opensWithTidiness = sentences[0]?.clauses.some((clause) => TIDINESS.has(clause));
  return priority === 'high' && opensWithTidiness
    ? { priority: 'medium', reason: `${reason}, but about tidiness` }
    : { priority, reason };
}

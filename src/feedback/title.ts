import { clip, oneLine } from '../support/text.ts';
import type { Comment } from './comment.ts';
import { isCaption, proseOf, suggestionsIn } from './markdown/body.ts';
import { placeOf } from './place.ts';
import { defectIn } from './wording/defect.ts';
import { asks, hasSubstance, intentOf } from './wording/intent.ts';
import type { Sentence } from './wording/sentences.ts';

const LONGEST_TITLE = 120;
/** "This is wrong." says too little alone. */
const SHORTEST_TITLE = 30;

/** The line that stands for a comment in the overview. */
export function titleFor(comment: Comment): string {
  const substance = comment.lines
    .flatMap(({ passage, sentences }) => (isCaption(passage) ? [] : sentences))
    .filter((sentence) => hasSubstance(sentence) && !placeOf(sentence.text));
  const words = headlineOf(comment) ?? textOf(keySentences(substance));
  const title = oneLine(
    words || codeTitle(comment) || textOf(comment.sentences) || proseOf(comment.body),
  );
  return fit(title.replace(/^but,? | ?[:：]$/gi, '')) || 'A comment without words';
}

/** A heading or a bold line at the top is the writer's own title. */
function headlineOf({ lines }: Comment): string | undefined {
  const first = lines.find(({ sentences }) => sentences.length);
  if (!first?.sentences.some(hasSubstance)) return undefined;
  const text = textOf(first.sentences).replace(/^\d+[.)] /, '');
  const standsOut = first.passage.kind === 'heading' || first.passage.emphasis?.endsWith(text);
  return standsOut && text.includes(' ') ? text : undefined;
}

/** What is broken says most, then what is asked, then what is doubted. */
const KEY_TESTS = [
  defectIn,
  (sentence: Sentence) => asks(sentence) && intentOf(sentence) !== 'concern',
  asks,
];

/** The sentence that carries the request, with a neighbour where it needs one. */
function keySentences(sentences: Sentence[]): Sentence[] {
  const found = KEY_TESTS.map((test) => sentences.findIndex(test));
  const index = found.find((position) => position >= 0) ?? 0;
  const [key, next] = sentences.slice(index, index + 2);
  if (!key) return [];
  const previous = sentences[index - 1];
  if (previous && textOf([previous, key]).length <= LONGEST_TITLE) return [previous, key];
  if (key.text.length >= SHORTEST_TITLE) return [key];
  if (previous) return [previous, key];
  return next && /[.!?。！？]$/.test(key.text) && !next.text.endsWith(':') ? [key, next] : [key];
}

function codeTitle({ body }: Comment): string {
  const [suggestion] = suggestionsIn(body);
  const content = (suggestion ?? body.code[0])?.content ?? '';
  const [firstLine] = content.replaceAll('`', "'").trim().split('\n', 1);
  if (!suggestion) return firstLine ? `\`${firstLine}\`` : '';
  return firstLine ? `Suggested change: \`${firstLine}\`` : 'Suggested change: delete these lines';
}

const textOf = (sentences: Sentence[]): string => sentences.map(({ text }) => text).join(' ');

/** Cuts at a word where there is one, and closes any code that the cut leaves open. */
function fit(title: string): string {
  if (title.length <= LONGEST_TITLE) return title;
  const cut = clip(title, LONGEST_TITLE - 1).replace(/[ ,;]+[^ `]{0,15}…$/, '…');
  return cut.split('`').length % 2 ? cut : `${cut}\``;
}

// Tells a finding from the praise and the bookkeeping that reviews list beside it.

const cues = (list: string): string => list.split(/,\s+/).join('|');

const REQUEST = new RegExp(
  `\\b(${cues(`should, shouldn't, must, needs?, consider, please, recommend\\w*, suggest\\w*, could,
    would, might, may, instead, missing, lacks?, but, however, avoid, ensure, unused, never,
    incorrect\\w*, wrong, fails?, crash\\w*, leaks?, doesn't, does not, isn't, is not, not covered`)})\\b`,
  'i',
);
const IMPERATIVE = new RegExp(
  `(^|[.:] )\\W{0,4}(${cues('add, remove, use, fix, move, rename, replace, extract, check, handle, guard, update')}) `,
  'im',
);
const PRAISE = new RegExp(
  `\\b(${cues(`lgtm, looks? (good|great|correct|fine|solid), well[- ]\\w+ed, good, great, nice, excellent,
    solid, correctly, properly, comprehensive, (is|are) (correct|fine|appropriate|sound)`)})\\b`,
  'i',
);
const NOTHING_FOUND = new RegExp(
  `\\b(no|zero|didn't find any|did not find any) (\\w+ ){0,3}(${cues(
    'issues?, bugs?, concerns?, problems?, defects?, findings?, comments, suggestions, vulnerabilities, blockers',
  )})\\b|^\\W*(none|n/a)\\W*(found|identified)?\\W*$`,
  'i',
);
const TICKED =
  /^[\s#*\d.]{0,12}(✅|✔|✓|☑|👍|\[x\]|~~|:white_check_mark:)|(✅|✓) ?(resolved|fixed|addressed)/iu;
/** Such as "3 new issues". */
const COUNT = /^\W{0,9}\d+\W{0,3} [\w ()]{1,40}\W{0,3}$/;

const OPENING = 1000;

export function asksForSomething(text: string): boolean {
  const start = text.slice(0, OPENING);
  return REQUEST.test(start) || IMPERATIVE.test(start);
}

export const findsNothing = (text: string): boolean => NOTHING_FOUND.test(text.slice(0, OPENING));

/** Praise, an all-clear, a count, or an entry that the bot has ticked or struck out. */
export function needsNothing(markdown: string): boolean {
  const [first = ''] = markdown.slice(0, OPENING).split('\n', 1);
  if (TICKED.test(first) || COUNT.test(markdown.slice(0, OPENING))) return true;
  return (PRAISE.test(first) || findsNothing(first)) && !asksForSomething(markdown);
}

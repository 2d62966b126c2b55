import type { FeedbackSettings, Marker, Reading, Remark, Surface } from '../../model/feedback.ts';
import type { Post, Review } from '../../model/pull.ts';
import { remarkOf } from '../remark.ts';
import type { Bot, Draft } from './bot.ts';
import { plainMarkdown, withoutComments } from './general/html.ts';
import { labelKey, type Scale } from './general/labels.ts';
import { liftFindings } from './general/lift.ts';
import { statedIn } from './general/severity.ts';
import { tidy } from './general/tidy.ts';
import { botTitleOf } from './general/title.ts';
import { asksForSomething, findsNothing, needsNothing } from './general/wording.ts';
import { botOf, formatOf, isReviewBot } from './identity.ts';
import { noiseReasonOf, noticeOf } from './notices.ts';
import { subjectOf } from './reviews.ts';

/** The line that a bot adds to its own finding once it has seen the fix. */
const ADDRESSED = /^[> ]{0,4}(✅|✓) ?\**(addressed|confirmed as addressed|resolved|fixed)\b/imu;
/** A marker at the very start, such as `m:` or `[must]`. */
const OPENS_WITH_LABEL =
  /^[*_`]{0,2}(\[[^[\]]{1,20}\]|[\w -]{1,20}( ?\([\w ,-]{1,30}\))?[*_`]{0,2}[:：])/;

export function readBotPost(post: Post, surface: Surface, settings: FeedbackSettings): Reading {
  const bot = formatOf(post);
  const markdown = plainMarkdown(post.body);
  const drafts =
    surface === 'thread'
      ? (bot?.readThread?.(markdown) ?? [{ markdown }])
      : draftsOfPost(post, markdown, surface, settings);
  const [first, ...rest] = drafts.flatMap((draft) => remarksOf(draft, bot, settings.markers));
  return first ? { remarks: [first, ...rest] } : { noise: noiseReasonOf(post) };
}

function draftsOfPost(
  post: Post | Review,
  markdown: string,
  surface: Surface,
  settings: FeedbackSettings,
): Draft[] {
  const bot = formatOf(post);
  const reviews = surface === 'review' || subjectOf(post.body) !== undefined;
  // Outside a review, a list of "issues" that names no file is some service's status.
  const lifted =
    bot?.readPost?.(markdown) ??
    liftFindings(markdown, bot?.scale).filter(({ path }) => reviews || path);
  if (lifted.length || noticeOf(post)) return lifted;
  const words = withoutComments(markdown).trim();
  if (isMarked(words, settings.markers)) return [{ markdown }];
  // Nothing is known of how these write, so in doubt their plain words are feedback.
  const reviewer =
    !botOf(post.author) && (surface === 'review' || isReviewBot(post.author, settings));
  const blocks = 'state' in post && post.state === 'CHANGES_REQUESTED';
  const plain = !bot && !/^#|<details/m.test(words);
  const speaks = blocks ? !needsNothing(words) : asksForSomething(words) && !findsNothing(words);
  return reviewer && plain && speaks ? [{ markdown }] : [];
}

function isMarked(words: string, markers: Marker[]): boolean {
  if (markers.some(({ text }) => words.toLowerCase().startsWith(text.toLowerCase()))) return true;
  if (!OPENS_WITH_LABEL.test(words)) return false;
  const [line = ''] = words.slice(0, 200).split('\n', 1);
  return remarkOf(line, { markers }).reason.startsWith('marked');
}

function remarksOf(draft: Draft, bot: Bot | undefined, markers: Marker[]): Remark[] {
  const { markdown, stated: given, ...location } = draft;
  const { text, agentPrompt } = tidy(markdown);
  if (!text) return [];
  const scale = { ...bot?.scale, ...scaleOf(markers) };
  const stated = given ?? statedIn(markdown, scale);
  return [
    {
      ...remarkOf(text, { markers, stated }),
      title: botTitleOf(text, scale),
      ...location,
      ...(agentPrompt && { agentPrompt }),
      ...(ADDRESSED.test(markdown) && { addressed: true }),
    },
  ];
}

/** A team's markers also say what it makes of a bot's labels. */
const scaleOf = (markers: Marker[]): Scale =>
  Object.fromEntries(markers.map(({ text, priority }) => [labelKey(text) || text, priority]));

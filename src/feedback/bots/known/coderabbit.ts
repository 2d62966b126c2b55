import type { Bot, Draft, Notice } from '../bot.ts';
import { withoutMargin } from '../general/folds.ts';
import { weightOf } from '../general/headings.ts';
import type { Scale } from '../general/labels.ts';
import { liftFindings } from '../general/lift.ts';
import { linesOf } from '../general/location.ts';
import { tagsOf } from '../general/severity.ts';
import { needsNothing } from '../general/wording.ts';

const scale: Scale = { minor: 'medium' };

const NOTICES: Record<string, Notice> = {
  'review in progress': 'working',
  failure: 'failed',
  'rate limited': 'limited',
  'skip review': 'skipped',
  'review paused': 'skipped',
};

const REPLY = 'auto-generated reply by CodeRabbit';
const WALKTHROUGH = 'auto-generated comment: summarize by coderabbit.ai';

const COUNTED = /^<summary>(?<name>.{1,500}) \(\d+\)<\/summary>/;
const SECTION = /^\P{L}{1,5}[\p{L} ]+ comments\b/u;
const RANGE = /^(?:Line range hint )?`(?<first>\d+)(?:-(?<last>\d+))?`: ?/;
const AFTER_FINDINGS = /^<summary>.{0,4}(Prompt for all|Review (details|info)|Autofix)/u;

export const codeRabbit: Bot = {
  name: 'CodeRabbit',
  apps: ['coderabbitai'],
  signature: /auto-generated (comment|reply)(: [\w ]{1,30})? by coderabbit/i,
  ask: { comment: '@coderabbitai review' },
  scale,
  readThread: (markdown) => (markdown.includes(REPLY) ? [] : splitAtTags(markdown)),
  readPost(markdown) {
    if (markdown.includes(WALKTHROUGH) || markdown.includes(REPLY)) return [];
    const listed = listedFindings(markdown);
    return listed.length ? listed.filter(isOpen).map(draftOf) : liftFindings(markdown, scale);
  },
  noticeIn: (body) =>
    Object.entries(NOTICES).find(([marker]) => body.includes(`: ${marker} by coderabbit.ai`))?.[1],
  review:
    /Actionable comments posted|by CodeRabbit for review status|continued from previous batch/,
  announcesFullReview: /Full review triggered/,
  startOf(body) {
    if (/similar to previous changes|continued from previous batch/.test(body)) return undefined;
    return /changed from the base of the PR and between (\w{7,40}) and/.exec(body)?.[1];
  },
};

/** One comment may hold two findings, each below its own line of tags. */
function splitAtTags(markdown: string): Draft[] {
  const pieces: string[][] = [];
  for (const line of markdown.split('\n')) {
    const tagged = line.startsWith('_') && tagsOf(line).length > 0;
    const titled = tagged && pieces.at(-1)?.some((earlier) => earlier.startsWith('**'));
    if (titled || !pieces.length) pieces.push([]);
    pieces.at(-1)?.push(line);
  }
  return pieces.map((lines) => ({ markdown: lines.join('\n') }));
}

interface Listed {
  section: string;
  path: string;
  range: Record<string, string | undefined>;
  lines: string[];
}

/**
 * A review lists findings by section, file and range. This goes by lines and not by folds,
 * as a diff of a Markdown file often breaks the fences and with them all nesting below.
 */
function listedFindings(markdown: string): Listed[] {
  const listed: Listed[] = [];
  let [section, path, margin] = ['', '', ''];
  let current: Listed | undefined;
  for (const source of markdown.split('\n')) {
    if (AFTER_FINDINGS.test(source)) [section, current] = ['', undefined];
    const name = COUNTED.exec(withoutMargin(source, '>'))?.groups?.['name'];
    if (name && SECTION.test(name)) [section, margin] = [name, source.startsWith('>') ? '>' : ''];
    if (name) [path, current] = [name, undefined];
    const line = withoutMargin(source, margin);
    const range = section ? RANGE.exec(line) : null;
    if (range) listed.push((current = { section, path, range: range.groups ?? {}, lines: [] }));
    current?.lines.push(line.slice(range?.[0].length));
  }
  return listed;
}

/** "Additional comments" are praise, and so is a nitpick now and then. */
const isOpen = ({ section, lines }: Listed): boolean =>
  !section.includes('Additional') && !needsNothing(lines.join('\n'));

function draftOf({ section, path, range, lines }: Listed): Draft {
  const markdown = lines.join('\n');
  const stated = weightOf(section.replace(' comments', ''), scale);
  // Some sections repeat the range behind the path.
  const file = path.replace(/-\d+-\d+$/, '');
  return { markdown, path: file, ...linesOf(range['first'], range['last']), stated };
}

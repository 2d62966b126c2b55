import type { Report, ReportCheck } from '../../model/report.ts';
import { repositoryUrl } from '../../model/report-views.ts';
import { clip } from '../../support/text.ts';
import { code, codeBlock, link, quietLink, text, textWithCode } from '../escape.ts';
import { dotted, firstOf, folded, paragraphs } from '../markdown.ts';
import { withExcerptTag } from '../tags.ts';
import { BLAME_NOTES, placeOf } from '../wording.ts';
import { shortPlace } from './item-rows.ts';

const LONGEST_NAME = 60;
const LONGEST_HEADLINE = 200;
const MOST_PLACES = 2;
const MOST_NAMES = 10;

export const checkLink = (check: ReportCheck): string =>
  quietLink(text(clip(check.name, LONGEST_NAME)), check.link);

function places({ locations = [] }: ReportCheck, report: Report): string {
  const links = locations.slice(0, MOST_PLACES).map((location) => {
    const file = `${repositoryUrl(report)}/blob/${report.pr.head_sha}/${location.path.replace(/[#?%]/g, encodeURIComponent)}`;
    const url = location.line ? `${file}#L${location.line}` : file;
    return link(code(shortPlace(placeOf(location))), url);
  });
  return links.length > 0 ? ` at ${links.join(', ')}` : '';
}

function blameNote({ blame = 'unknown' }: ReportCheck, { pr }: Report): string | undefined {
  const note = blame === 'base' ? `also fails on ${code(pr.base)}` : BLAME_NOTES[blame];
  return note && `_${note}_`;
}

/** Checks that fail alike, as one paragraph and, if asked, the folded excerpt of the first. */
export function failureRow(
  [check, ...alike]: [ReportCheck, ...ReportCheck[]],
  report: Report,
  withExcerpt: boolean,
): string {
  const { headline = '', known_issue: issue, log_snippet: snippet, signature = '' } = check;
  const names = `**${checkLink(check)}**${alike.length > 0 ? ` and ${alike.length} more` : ''}`;
  const summary = dotted(
    `❌ ${names}: ${textWithCode(clip(headline, LONGEST_HEADLINE))}${places(check, report)}`,
    blameNote(check, report),
    issue && quietLink(`known issue ${issue.number}`, issue.url),
  );
  if (!withExcerpt || !snippet) return summary;
  const others = alike.length > 0 && `Also in ${firstOf(alike.map(checkLink), MOST_NAMES)}.`;
  const excerpt = withExcerptTag(codeBlock(snippet), signature);
  return `${summary}\n${folded('Log', paragraphs(excerpt, others))}`;
}

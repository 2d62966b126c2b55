import type { Diagnosis } from '../model/diagnosis.ts';
import type { Annotation } from '../model/pull.ts';
import { isPresent, unique } from '../support/lists.ts';
import { redact } from '../support/redact.ts';
import { diagnoseText } from './log/diagnose.ts';
import { toLocation } from './log/locations.ts';
import { distinctLocations } from './places.ts';
import { runner } from './tools/runner.ts';

interface Report {
  title?: string;
  output?: string;
  annotations: Annotation[];
}

const LONGEST_TEXT = 65_536;
const MOST_ANNOTATIONS = 50;

/** Words from which one can only say that something failed. */
const EMPTY_WORDS = new Set(
  `a an the this your has have was is with on in after of for to see view click here more details log logs
  build builds job jobs check checks run step process command pipeline workflow commit deployment test tests
  fail fails failed failure failing error errored errors unsuccessful completed finished exit exited code status
  operation canceled cancelled cannot be built s m h min sec seconds minutes ci circleci travis jenkins buildkite`.split(
    /\s+/,
  ),
);

/** Explains a check from what it reported to GitHub. Gives nothing if that is only "failed". */
export function diagnoseReport({ title, output, annotations }: Report): Diagnosis | undefined {
  const failures = annotations.filter(({ level }) => level === 'failure');
  // Warnings on code can fail a linter. Those on the workflow are notices of deprecation.
  const warnings = annotations.filter((note) => note.level === 'warning' && placeOf(note));
  const verdicts = failures.filter(({ message }) =>
    runner.rules.some(({ opens }) => opens.test(message.slice(0, 500))),
  );
  const notes = ([verdicts, failures].find(({ length }) => length > 0) ?? warnings)
    .filter(({ message }) => saysSomething(message))
    .slice(0, MOST_ANNOTATIONS);
  const [heading = '', details = ''] = [title, output].map((text = '') =>
    plainOf(redact(text).slice(0, LONGEST_TEXT)),
  );
  const prose = unique([heading, details]).filter(saysSomething);
  if (notes.length === 0 && prose.length === 0) return undefined;

  // Written as a log, a report is read by the same rules as one.
  const told =
    notes.length > 0
      ? notes.map(asLogLines)
      : prose.map((text) => (text === heading ? `##[error]${text}` : text));
  const diagnosis = diagnoseText(told.join('\n').replace(/\r\n?/g, '\n'));
  if (!diagnosis) return undefined;
  const places = [...notes.map(placeOf).filter(isPresent), ...diagnosis.locations];
  return { ...diagnosis, locations: distinctLocations(places) };
}

function saysSomething(text: string): boolean {
  const words =
    text
      .replace(/https?:\/\/\S+/g, '')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return words.some((word) => !EMPTY_WORDS.has(word));
}

/** Annotations that belong to no file are put on `.github`. */
const placeOf = ({ path, line }: Annotation) =>
  path === '.github' ? undefined : toLocation(path, line);

function asLogLines(note: Annotation): string {
  const place = placeOf(note);
  const where = place && `at ${place.path}:${place.line ?? 1}`;
  const message = redact(note.message)
    .slice(0, LONGEST_TEXT / 16)
    .trim();
  const title =
    note.title && !message.includes(note.title) && !note.title.includes(note.path)
      ? `${note.title}: `
      : '';
  return [`##[error]${title}${message}`, where].filter(Boolean).join('\n');
}

/** Check output is Markdown, often with HTML in it. */
const plainOf = (markdown: string): string =>
  markdown
    .replace(
      /<\/?(?:a|b|br|code|details|div|h\d|img|li|p|pre|strong|sub|summary|table|td|th|tr|ul)\b[^<>]{0,500}>/g,
      '',
    )
    .replace(/!?\[([^[\]\n]{0,200})\]\([^()\s]{0,1000}\)/g, '$1')
    .replace(/^(?:```.*|#{1,6} )|\*\*(?=\w)|(?<=\w)\*\*/gm, '')
    .trim();

// Shares out rows among sections: a few on show, the rest folded, the least urgent cut.
import { folded, paragraphs } from '../markdown.ts';

export interface Section {
  title: string;
  rows: string[];
  /** `list` rows are list items; `blocks` are paragraphs; a `fold` is a list that starts closed. */
  form: 'list' | 'blocks' | 'fold';
}

/** With headings, folds and small print, this comes to about 25 lines. */
const ROWS_ON_SHOW = 10;
const MOST_BLOCKS_ON_SHOW = 3;

/** Every open section shows a row, and the more urgent ones take the rest. */
function rowsOnShow(sections: Section[]): number[] {
  const wanted = sections.map(({ rows, form }) => {
    if (form === 'fold') return 0;
    return form === 'blocks' ? Math.min(rows.length, MOST_BLOCKS_ON_SHOW) : rows.length;
  });
  let spare = ROWS_ON_SHOW - wanted.filter(Boolean).length;
  return wanted.map((count) => {
    const extra = Math.min(Math.max(0, count - 1), spare);
    spare -= extra;
    return Math.min(count, 1) + extra;
  });
}

/** Takes `count` rows in all: first those on show, then the rest in order of urgency. */
function rowsKept(sections: Section[], shown: number[], count: number): number[] {
  let left = count;
  const take = (wanted: number) => {
    const taken = Math.min(wanted, left);
    left -= taken;
    return taken;
  };
  const first = shown.map(take);
  return sections.map(({ rows }, at) => (first[at] ?? 0) + take(rows.length - (first[at] ?? 0)));
}

function renderSection({ title, rows, form }: Section, shown: number, kept: number): string {
  const join = (some: string[]) => some.join(form === 'blocks' ? '\n\n' : '\n');
  const cut = rows.length - kept;
  const rest = paragraphs(
    join(rows.slice(shown, kept)),
    cut > 0 && `_${cut} not shown for lack of room. The report lists all._`,
  );
  if (form === 'fold') return folded(`${title} (${rows.length})`, rest);
  const onShow = rows.slice(0, Math.min(shown, kept));
  return paragraphs(
    `**${title}**`,
    join(onShow),
    rest && folded(`${rows.length - onShow.length} more`, rest),
  );
}

export function renderSections(sections: Section[], count: number): string {
  const shown = rowsOnShow(sections);
  const kept = rowsKept(sections, shown, count);
  return paragraphs(
    ...sections.map(
      (section, at) =>
        section.rows.length > 0 && renderSection(section, shown[at] ?? 0, kept[at] ?? 0),
    ),
  );
}

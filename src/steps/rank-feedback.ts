import { identify } from '../feedback/ids.ts';
import { gatherConcerns, rankConcerns } from '../feedback/items.ts';
import { readCommands } from '../feedback/mark-commands.ts';
import { applyMark, marksInForce, mayOverrule } from '../feedback/marks.ts';
import { readFeedback } from '../feedback/read.ts';
import type { Concern, Finding, Mark, Noise } from '../model/feedback.ts';
import type { Gap, Pull } from '../model/pull.ts';
import type { Overview } from '../overview/comment.ts';
import { ticksOn } from '../overview/ticks.ts';
import { writersAmong } from './access.ts';
import type { Context } from './context.ts';

export interface RankedFeedback {
  /** Most urgent first, the settled ones included. */
  concerns: Concern[];
  noise: Noise[];
  /** Those of people entitled to make them. */
  ticks: Mark[];
  gaps: Gap[];
  warnings: string[];
}

/** Keeps the marks of people with write access and of the author, and notes which is which. */
async function vet(context: Context, pull: Pull, marks: Mark[]) {
  const unvetted = marks.flatMap(({ by, byWriter }) => (by && byWriter === undefined ? [by] : []));
  const writers = await writersAmong(context, unvetted);
  const entitled = marks
    .map((mark) => ({ ...mark, byWriter: mark.byWriter ?? writers.has(mark.by ?? '') }))
    .filter(({ by, byWriter }) => byWriter || by === pull.author.login);
  return { entitled, gaps: writers.gaps };
}

export async function rankFeedback(
  context: Context,
  pull: Pull,
  overview: Overview | undefined,
  local: Finding[],
): Promise<RankedFeedback> {
  const { findings, noise } = readFeedback(pull, context.options);
  const items = identify([...findings, ...local]);
  const concerns = gatherConcerns(items);

  const written = readCommands(pull, new Set(items.map(({ id }) => id)));
  const [ticks, commands] = await Promise.all([
    vet(context, pull, overview ? ticksOn(overview) : []),
    vet(context, pull, written.marks),
  ]);
  const marked = marksInForce(concerns, [...ticks.entitled, ...commands.entitled]);
  const overruled = marked.filter(mayOverrule).map(({ item }) => item.author.login);
  const maintainers = await writersAmong(context, overruled);
  const changed = marked.map((one) => {
    const isMaintainers = maintainers.has(one.item.author.login) || maintainers.gaps.length > 0;
    return applyMark(one, mayOverrule(one) && isMaintainers);
  });

  return {
    concerns: rankConcerns(concerns, changed),
    noise,
    ticks: ticks.entitled,
    gaps: [...ticks.gaps, ...commands.gaps, ...maintainers.gaps],
    warnings: written.strays.map(({ url }) => `The command at ${url} names no item's id.`),
  };
}

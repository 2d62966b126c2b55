// `npm run bench [part...]` measures the built action against the stand-in. See docs/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { measure } from './measure.js';
import {
  backlog,
  jobLog,
  pullOfScale,
  repetitive,
  repetitiveDescription,
  repetitiveFiles,
  withLog,
} from './scenarios.js';
import { startUpTimes } from './start-up.js';

const LOG_MB = 300;
const LENGTHS = [16_000, 32_000, 64_000];
const seconds = (ms) => Number((ms / 1000).toFixed(2));
const ratio = (one, other) => Number((one / other).toFixed(1));

/** A table of the cases, each with its time as a multiple of the first's. */
async function compare(cases) {
  const rows = {};
  let first;
  for (const [name, scenario, options] of cases) {
    const { ms, megabytes, ...counts } = await measure(scenario, options);
    first ??= ms;
    rows[name] = {
      ...counts,
      seconds: seconds(ms),
      times: ratio(ms, first),
      MB: Math.round(megabytes),
    };
  }
  return rows;
}

const PARTS = {
  triage: () =>
    compare([
      ['A typical pull request', pullOfScale(1)],
      ['Ten times that', pullOfScale(10)],
    ]),

  sweep: () =>
    compare([
      ['A sweep of 1,000', backlog(1000), { event: 'schedule', runs: 3 }],
      ['A sweep of 10,000', backlog(10_000), { event: 'schedule', runs: 1 }],
    ]),

  async logs() {
    const options = { inputs: { comment: 'never' }, runs: 3 };
    const errors = (n) => `\x1B[31merror\x1B[0m: could not reach worker ${n}, trying again`;
    const rows = await compare([
      [`${LOG_MB} MB of passing tests`, withLog(jobLog(LOG_MB)), options],
      [`${LOG_MB} MB of coloured errors`, withLog(jobLog(LOG_MB, errors)), options],
    ]);
    for (const row of Object.values(rows)) row['MB/s'] = Math.round(LOG_MB / row.seconds);
    return rows;
  },

  async repetition() {
    const atEachLength = (name, caseOf) =>
      compare(LENGTHS.map((length) => [`${name}, ${length} characters`, ...caseOf(length)]));
    const quick = { runs: 3, latencyMs: 0 };
    return {
      ...(await atEachLength('Comments and a log', (length) => [repetitive(length), quick])),
      ...(await atEachLength('Review files', (length) => [
        { pulls: [{}] },
        { ...quick, files: repetitiveFiles(length), inputs: { 'review-files': '*.md' } },
      ])),
      ...(await atEachLength('A description and a diff', (length) => [
        repetitiveDescription(length),
        { ...quick, inputs: { mode: 'annotate' } },
      ])),
    };
  },

  async 'start-up'() {
    const all = await startUpTimes();
    return Object.fromEntries(
      all.map(({ name, ms }) => [name, { ms: Math.round(ms), times: ratio(ms, all[0].ms) }]),
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`No part "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const name of chosen) console.table(await PARTS[name]());

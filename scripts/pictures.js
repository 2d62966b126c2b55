// Photographs the overview of each example in light and dark. Needs Chromium, or CHROMIUM set.
// The typical one goes to docs/ for the README, and the others to a temporary folder.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as examples from './examples/index.js';
import { pageOf } from './examples/page.js';
import { overviewOf } from './examples/run.js';

const WIDTH = 848;
const MEASURE = '<script>document.title = document.body.offsetHeight</script>';
const folder = mkdtempSync(join(tmpdir(), 'pr-triage-pictures-'));

function chromium(page, height, ...flags) {
  const quiet = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const window = [`--window-size=${WIDTH},${height}`, '--hide-scrollbars'];
  const args = [
    '--headless',
    `--user-data-dir=${folder}`,
    ...quiet,
    ...asRoot,
    ...window,
    ...flags,
  ];
  return execFileSync(process.env.CHROMIUM ?? 'chromium', [...args, pathToFileURL(page).href], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

for (const [name, scenario] of Object.entries(examples)) {
  const { overview } = await overviewOf(scenario);
  for (const theme of ['light', 'dark']) {
    const page = join(folder, `${name}-${theme}.html`);
    const picture =
      name === 'typical' ? resolve(`docs/overview-${theme}.png`) : page.replace(/html$/, 'png');
    writeFileSync(page, pageOf(overview, theme) + MEASURE);
    const [, height] = /<title>(\d+)/.exec(chromium(page, 600, '--dump-dom'));
    chromium(page, height, '--force-device-scale-factor=2', `--screenshot=${picture}`);
    console.log(picture);
  }
}

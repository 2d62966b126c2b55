// Runs the built action on an example pull request, in the stand-in. Needs no token or network.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { typical } from './examples/index.js';
import { pageOf } from './examples/page.js';
import { overviewOf } from './examples/run.js';

const { overview, brief, stdout } = await overviewOf(typical);
const folder = mkdtempSync(join(tmpdir(), 'pr-triage-demo-'));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return pathToFileURL(join(folder, name)).href;
}

console.log(`--- The job's log ---

${stdout.trim()}

--- The overview that it posted, less its hidden tags ---

${overview.replace(/ ?<!-- .*? -->/g, '').trim()}

See it as on GitHub: ${saved('overview.html', pageOf(overview))}
The work order:      ${saved('brief.md', brief)}`);

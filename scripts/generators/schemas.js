// The JSON Schemas of the reports, from the zod schemas that give the source its types.
import { runnerImport } from 'vite';
import { z } from 'zod';

const SCHEMAS = {
  triage: ['report.ts', 'reportSchema'],
  sweep: ['sweep-report.ts', 'sweepReportSchema'],
  respond: ['results.ts', 'resultsReportSchema'],
  fix: ['fix.ts', 'fixReportSchema'],
  annotate: ['notes.ts', 'annotateReportSchema'],
  takeover: ['takeover.ts', 'takeoverReportSchema'],
  diff: ['diff-report.ts', 'diffReportSchema'],
};

/** The bounds of a safe integer say nothing to a reader. */
function dropIntegerBounds({ jsonSchema }) {
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
}

export async function jsonSchemas() {
  const files = Object.entries(SCHEMAS).map(async ([name, [file, exported]]) => {
    // Node 20 cannot import TypeScript by itself.
    const { module } = await runnerImport(`./src/model/${file}`);
    // As `input`, objects stay open to the fields that a later release may add.
    const schema = z.toJSONSchema(module[exported], { io: 'input', override: dropIntegerBounds });
    return [`docs/schemas/${name}.json`, JSON.stringify(schema)];
  });
  return Object.fromEntries(await Promise.all(files));
}

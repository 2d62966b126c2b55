// docs/inputs.md, from action.yml. A "## " comment there starts a table.
import { readFileSync } from 'node:fs';
import { parseDocument } from 'yaml';

const INTRODUCTION = `<!-- Generated from action.yml by \`npm run generate\`. Do not edit. -->

# Inputs and outputs

Lists take commas or new lines. Booleans and choices ignore case. Durations read \`90s\`, \`10m\` or
\`1h\`. An empty value means the default. A value that is not allowed fails the step before anything
is written. [The CLI](cli.md) takes the same names as flags.

Files go under \`RUNNER_TEMP\`, and no output exceeds 64 KiB. Every mode writes a job summary.`;

const cell = (text) => text.replaceAll('|', '\\|');

function tables(map, columns, rowOf) {
  return map.items.flatMap(({ key, value }, index) => {
    const comment = index === 0 ? map.commentBefore : key.commentBefore;
    const head = [`\n#${comment}\n`, columns.join(' | '), columns.map(() => '---').join(' | ')];
    return [...(comment ? head : []), rowOf(key.value, value.toJSON()).map(cell).join(' | ')];
  });
}

export function inputsPage() {
  const action = parseDocument(readFileSync('action.yml', 'utf8'));
  const inputs = tables(action.get('inputs'), ['Input', 'Default', 'Meaning'], (name, input) => [
    `\`${name}\``,
    input.default ? `\`${input.default}\`` : '',
    input.description,
  ]);
  const outputs = tables(action.get('outputs'), ['Output', 'Meaning'], (name, output) => [
    `\`${name}\``,
    output.description,
  ]);
  return { 'docs/inputs.md': [INTRODUCTION, ...inputs, ...outputs].join('\n') };
}

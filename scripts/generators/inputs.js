// docs/inputs.md, from action.yml. A "## " comment there starts a table.
import { readFileSync } from 'node:fs';
import { parseDocument } from 'yaml';

const INTRODUCTION = `<!-- Generated from action.yml by \`npm run generate\`. Do not edit. -->

# Inputs and outputs

Separate a list's entries with commas or line breaks, and write a duration as \`90s\`, \`10m\` or \`1h\`.
Case does not matter in a switch or a choice, and an empty input keeps its default.
A value that is not allowed fails the step before anything
is written. [The CLI](cli.md) takes the same names as flags.

Outputs stay below 64 KiB, so anything larger is a file under \`RUNNER_TEMP\`. There is always a job
summary.`;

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

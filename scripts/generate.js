// Rewrites every generated file. CI runs this and fails if anything changed.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { graphqlModules } from './generators/graphql.js';
import { inputsPage } from './generators/inputs.js';
import { jsonSchemas } from './generators/schemas.js';

for (const generate of [graphqlModules, inputsPage, jsonSchemas]) {
  for (const [path, text] of Object.entries(await generate())) {
    writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
  }
}

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const firstWorkflowIn = (page) => parse(/^```yaml\n([^]*?)^```/m.exec(read(page))[1]);

test("this repository runs the README's workflow, from its own build", () => {
  const [pasted, own] = [
    firstWorkflowIn('README.md'),
    parse(read('.github/workflows/pr-triage.yml')),
  ];
  expect(own.jobs.triage.steps.at(-1)).toEqual({ uses: './' });
  own.jobs.triage.steps = pasted.jobs.triage.steps;
  expect(own).toEqual(pasted);
});

test('it runs the documented relay too', () => {
  const own = parse(read('.github/workflows/pr-triage-relay.yml'));
  expect(own).toEqual(firstWorkflowIn('docs/recipes.md'));
});

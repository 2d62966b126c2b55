import { expect, test } from 'vitest';
import { z } from 'zod';
import { readJsonInput } from '../../src/files/json-input.ts';
import { folderWith } from './folder.js';

const schema = z.array(z.object({ line: z.number() }));
const read = (given, files) => readJsonInput('notes', given, schema, folderWith(files));

test('JSON is taken inline, or from a file however it was saved', async () => {
  const json = '[{ "line": 3 }]';
  const files = { 'notes.json': Buffer.from(`\uFEFF${json}\r\n`, 'utf16le') };
  expect((await read(json)).value).toEqual([{ line: 3 }]);
  expect((await read('notes.json', files)).value).toEqual([{ line: 3 }]);
});

test.each([
  ['[{', 'Invalid notes "[{": expected JSON'],
  ['[{ "line": "3" }]', 'Invalid notes[0].line "3": expected number'],
  ['gone.json', 'the notes file "gone.json": there is no such file'],
])('%s is refused with the place and the cause', async (given, message) => {
  await expect(read(given)).rejects.toThrow(message);
});

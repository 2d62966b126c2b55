import { expect, it } from 'vitest';
import { decodeText } from '../../src/support/decode.ts';

const TEXT = '# Review\n- “Café” costs 5 €\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const hex = (digits) => Buffer.from(digits, 'hex');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE without one', utf16(TEXT)],
  ['UTF-16BE without one', utf16(TEXT).swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('reads %s without guessing', async (_, bytes) => {
  expect(await decodeText(bytes)).toEqual({ text: TEXT });
});

it('prefers windows-1252, with its quotes and euro sign', async () => {
  const bytes = Buffer.from('# Review\r\n- \x93Caf\xE9\x94 costs 5 \x80\r\n', 'latin1');
  expect(await decodeText(bytes)).toEqual({ text: TEXT, guessed: 'windows-1252' });
});

it.each([
  [
    'windows-1251',
    'Это не работает при пустом списке',
    hex('ddf2ee20ede520f0e0e1eef2e0e5f220eff0e820eff3f1f2eeec20f1efe8f1eae5'),
  ],
  [
    'Shift_JIS',
    'このテストは空のリストで失敗します',
    hex('82b182cc83658358836782cd8bf382cc838a8358836782c58eb8947382b582dc82b7'),
  ],
])('recognises %s', async (guessed, text, bytes) => {
  expect(await decodeText(bytes)).toEqual({ text, guessed });
});

it('reads a stray byte in UTF-8 as windows-1252', async () => {
  const bytes = Buffer.concat([Buffer.from(`\uFEFF${TEXT}`), hex('e9')]);
  expect(await decodeText(bytes)).toEqual({ text: `${TEXT}é`, guessed: 'windows-1252' });
});

it('does not take a stray NUL for UTF-16', async () => {
  expect(await decodeText(Buffer.from('error\0x'))).toEqual({ text: 'error\0x' });
});

it('reads an empty file', async () => {
  expect(await decodeText(new Uint8Array())).toEqual({ text: '' });
});

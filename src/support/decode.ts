import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** The legacy code page that was assumed, since nothing in the bytes declares one. */
  guessed?: string;
}

/** How many leading bytes `utf16Of` looks at. */
export const SNIFFED_BYTES = 512;

const WESTERN = 'windows-1252';
/** Bytes 0x80 to 0x9F of windows-1252, which Node 20 decodes as control characters. */
const WESTERN_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** The text of a file, however it was saved, with `\n` for line endings and no byte-order mark. */
export async function decodeText(bytes: Uint8Array): Promise<Decoded> {
  const unicode = utf16Of(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  if (unicode) return { text: withPlainEndings(new TextDecoder(unicode).decode(bytes)) };
  const { text, guessed } = await decodeLegacy(bytes);
  return { text: withPlainEndings(text), guessed };
}

/** Knows UTF-16 by its byte-order mark, or by the zero half that every ASCII character has. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const units = Math.floor(Math.min(bytes.length, SNIFFED_BYTES) / 2);
  let [little, big] = [0, 0];
  for (let at = 0; at < units * 2; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little += 1;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big += 1;
  }
  // Stray NULs in other encodings are few, and fall on both halves alike.
  const [more, fewer] = [Math.max(little, big), Math.min(little, big)];
  if (more <= units / 8 || more <= fewer * 4) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

const withPlainEndings = (text: string): string => text.replace(/\r\n?/g, '\n');

/** A few damaged bytes do not make UTF-8 a code page, whose text is almost never valid UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes) || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)) return true;
  const foreign = new TextDecoder().decode(bytes).replace(/[^\x80-\uFFFF]+/g, '');
  return foreign.replaceAll('\uFFFD', '').length > foreign.length / 2;
}

async function decodeLegacy(bytes: Uint8Array): Promise<Required<Decoded>> {
  const western = decodeWestern(bytes);
  const sample = foreignWords(western);
  if (!readsAsWestern(sample)) {
    const { analyse } = await import('chardet');
    const evidence = bytes.filter((_, at) => at < 1 << 16);
    for (const { name } of analyse(evidence)) {
      const text = decodeStrictly(bytes, name);
      if (text !== undefined) return { text, guessed: name };
    }
  }
  return { text: western, guessed: WESTERN };
}

function decodeWestern(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .replace(/[\x80-\x9F]/g, (control) => WESTERN_EXTRAS.charAt(control.charCodeAt(0) - 0x80));
}

const foreignWords = (text: string): string[] => text.match(/[\x80-\uFFFF]+/g) ?? [];

/** Western accents stand alone among plain letters; other scripts come out as runs of them. */
const readsAsWestern = (runs: string[]): boolean =>
  runs.filter((run) => run.length > 2).length <= runs.length / 4;

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

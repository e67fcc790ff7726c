import { joinBytes } from './bytes';
import { type CodePage, type Decoded, REPLACEMENT } from './encoding';
import { UTF8 } from './utf8';

// A stray byte goes into the document as the lone low surrogate of its number, which no edit may bring in.
const STAND_IN_BASE = 0xdc00;
const LAST_LATIN_LEAD = 0xc5;

/**
 * Reads bytes that are not all UTF-8, if most of those outside ASCII are. The others stay as they are in the file, and
 * read as `page` has them.
 */
export function decodeMostlyUtf8(bytes: Uint8Array, page: CodePage): Decoded | undefined {
  const strays: number[] = [];
  let evidence = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const length = sequenceLength(bytes, at);
    // Text in a code page has some pairs by chance, such as `ß“`, but hardly one that makes a Latin letter.
    if (length > 0) evidence += length === 2 && lead > LAST_LATIN_LEAD ? 0.5 : 1;
    else strays.push(at);
    at += Math.max(0, length - 1);
  }
  if (evidence < strays.length) return undefined;

  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let text = '';
  let from = 0;
  for (const at of strays) {
    text += decoder.decode(bytes.subarray(from, at)) + String.fromCharCode(STAND_IN_BASE + (bytes[at] ?? 0));
    from = at + 1;
  }
  text += decoder.decode(bytes.subarray(from));
  return { text, encoding: { ...UTF8, encode, reveal: (part) => reveal(part, page) } };
}

/** The length of the UTF-8 sequence at an offset, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let code = lead & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    const byte = bytes[next] ?? 0;
    if ((byte & 0xc0) !== 0x80) return 0;
    code = (code << 6) | (byte & 0x3f);
  }
  const isOverlong = code < (length === 4 ? 0x10000 : length === 3 ? 0x800 : 0x80);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return isOverlong || isSurrogate || code > 0x10ffff ? 0 : length;
}

function byteOf(standIn: string): Uint8Array {
  return Uint8Array.of(standIn.charCodeAt(0) - STAND_IN_BASE);
}

function encode(text: string): Uint8Array {
  const parts = text.split(/([\udc80-\udcff])/u);
  return joinBytes(parts.map((part, at) => (at % 2 === 1 ? byteOf(part) : UTF8.encode(part))));
}

function reveal(text: string, page: CodePage): string {
  return text.replace(/[\udc80-\udcff]/gu, (standIn) => {
    const byte = byteOf(standIn);
    return page.decode(byte).replace(REPLACEMENT, String.fromCharCode(...byte));
  });
}

import { SAMPLE_BYTES } from './bytes';
import type { Encoding } from './encoding';
import { type Utf16, utf16Text } from './utf16';

const LONGEST_BOM = 4;
// eslint-disable-next-line no-control-regex -- the control characters that text does not use
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
const ASCII = /[\t-\r -~]/g;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export function encodingOfBom(bytes: Uint8Array): 'utf-8' | Utf16 | 'utf-32' | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0 && second === 0 && third === 0xfe && fourth === 0xff ? 'utf-32' : undefined;
}

/** Whether a file that starts with `bom`, which may be empty, would seem to have another once `text` follows it. */
export function forgesBom(bom: string, text: string, encoding: Encoding): boolean {
  return encodingOfBom(encoding.encode(bom + text.slice(0, LONGEST_BOM))) !== encodingOfBom(encoding.encode(bom));
}

/** Without a BOM, UTF-16 shows in its ASCII characters, which INI punctuation supplies in any language. */
export function guessUtf16(bytes: Uint8Array, isUtf8: boolean): Utf16 | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  // Nearly all ASCII already: this is 8-bit text with stray NULs, which as UTF-16 would read as Chinese.
  if (count(String.fromCharCode(...sample), ASCII) >= sample.length * 0.9) return undefined;
  const score = (order: Utf16): number => {
    const text = utf16Text(sample, order);
    const uncut = sample.length < bytes.length ? text.replace(/[\ud800-\udbff]$/, '') : text;
    const isText = count(text, CONTROLS) === 0 && uncut.isWellFormed();
    if (!isText || !/[\n\r=:[#;]/.test(text)) return 0;
    const ascii = count(text, ASCII);
    // A stray NUL in 8-bit text also makes one such character, so one proves nothing.
    return ascii >= Math.min(2, text.length) && ascii >= text.length * (isUtf8 ? 0.1 : 0.01) ? ascii : 0;
  };
  const [little, big] = [score('utf-16le'), score('utf-16be')];
  if (little === 0 && big === 0) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** Text may hold a stray control character, even a NUL: configparser reads it. Binary data holds many. */
export function looksBinary(bytes: Uint8Array, isUtf8: boolean, hasCodePage: boolean): boolean {
  const sample = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  const controls = count(sample, CONTROLS);
  if (isUtf8) return count(sample, /\0/g) >= 2 && controls >= sample.length / 10;
  // With a named code page, one NUL cannot decide: an edit may add the file's first bytes that are not UTF-8.
  return (!hasCodePage && sample.includes('\0')) || (controls >= 2 && controls >= sample.length / 25);
}

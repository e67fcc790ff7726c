import { type CodePage, REPLACEMENT } from '../encoding/encoding';

const QUESTION_MARK = 0x3f;
/** TextDecoder knows these, but they cannot be inverted two bytes at a time. */
const NOT_CODE_PAGES = /^(utf-|iso-2022)/;

/** A code page from the platform's TextDecoder. No platform has the encoder, so that is the decoder inverted. */
export function codePages(label: string): CodePage | undefined {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label);
  } catch {
    return undefined;
  }
  if (NOT_CODE_PAGES.test(decoder.encoding)) return undefined;

  // Without `stream`, some versions of Node read windows-1252 as Latin-1.
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes, { stream: true }) + decoder.decode();
  return { decode, encode: (text) => encode(text, inverseOf(decoder.encoding, decode)) };
}

/** Each character's one or two bytes, as a big-endian number. */
type Inverse = ReadonlyMap<string, number>;

const inverses = new Map<string, Inverse>();

/** Characters of three or four bytes are left out: a source keeps those that it has, but an edit cannot add more. */
function inverseOf(name: string, decode: CodePage['decode']): Inverse {
  const known = inverses.get(name);
  if (known) return known;
  const inverse = new Map<string, number>();
  const learn = (code: number, ...bytes: number[]): boolean => {
    const character = decode(Uint8Array.from(bytes));
    const isCharacter = character !== REPLACEMENT && [...character].length === 1;
    if (isCharacter && !inverse.has(character)) inverse.set(character, code);
    return isCharacter;
  };
  const leads: number[] = [];
  for (let byte = 0; byte <= 0xff; byte++) if (!learn(byte, byte)) leads.push(byte);
  for (const lead of leads) for (let trail = 0x40; trail <= 0xfe; trail++) learn((lead << 8) | trail, lead, trail);
  inverses.set(name, inverse);
  return inverse;
}

function encode(text: string, inverse: Inverse): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  let length = 0;
  for (const character of text) {
    const code = inverse.get(character) ?? QUESTION_MARK;
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code & 0xff;
  }
  return bytes.slice(0, length);
}

import { type CodePage, REPLACEMENT } from '../encoding/encoding';

const QUESTION_MARK = 0x3f;
/** TextDecoder knows these, but they cannot be inverted two bytes at a time. */
const NOT_CODE_PAGES = /^(utf-|iso-2022)/;
/** Windows's numbers for the pages that TextDecoder knows only by name. */
const NAMES: Readonly<Record<string, string>> = {
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

/** A code page from the platform's TextDecoder. No platform has the encoder, so that is the decoder inverted. */
export function codePages(label: string): CodePage | undefined {
  // As in Node, case and punctuation do not count.
  const bare = label.toLowerCase().replace(/[^0-9a-z]/g, '');
  const number = /^(?:cp|ms|windows)?(\d+)$/.exec(bare)?.[1];
  const decoder = decoderOf(label) ?? decoderOf(number === undefined ? bare : (NAMES[number] ?? `windows-${number}`));
  if (!decoder || NOT_CODE_PAGES.test(decoder.encoding)) return undefined;

  // Without `stream`, some versions of Node read windows-1252 as Latin-1.
  const asPlatform = (bytes: Uint8Array): string => decoder.decode(bytes, { stream: true }) + decoder.decode();
  // The web reads ASCII, Latin-1 and two more standards as the Windows pages that extend them.
  const isExtended =
    decoder.encoding.startsWith('windows-') && !bare.endsWith(decoder.encoding.slice('windows-'.length));
  const decode = isExtended ? withoutExtensions(asPlatform, /ascii|x34/.test(bare)) : asPlatform;
  return { decode, encode: (text) => encode(text, inverseOf(bare, decode)) };
}

function decoderOf(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** ASCII ends at 7F. The ISO pages have control characters from there to 9F. */
function withoutExtensions(decode: CodePage['decode'], isAscii: boolean): CodePage['decode'] {
  const characters = Array.from({ length: 0x100 }, (_, byte) => {
    if (isAscii && byte >= 0x80) return REPLACEMENT;
    return byte < 0xa0 ? String.fromCharCode(byte) : decode(Uint8Array.of(byte));
  });
  return (bytes) => bytes.reduce((text, byte) => text + characters[byte], '');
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

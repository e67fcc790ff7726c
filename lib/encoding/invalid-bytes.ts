import { ParseError } from '../errors';
import { UTF8 } from './utf8';

/** The error for bytes that an encoding does not have. `before` is the text that decoded ahead of them. */
export function invalidBytes(source: string, encoding: string, before: string): ParseError {
  const lines = before.split(/\r\n?|\n/);
  const reason = `these bytes are not valid ${encoding}; name the file's encoding with \`encoding\``;
  return new ParseError('INVALID_BYTES', reason, {
    source,
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
  });
}

/** The error that points at the first bytes which are not UTF-8. */
export function notUtf8(bytes: Uint8Array, source: string): ParseError {
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true });
  const firstBad = UTF8.encode(lenient.decode(bytes)).findIndex((byte, at) => byte !== bytes[at]);
  return invalidBytes(source, 'UTF-8', lenient.decode(bytes.subarray(0, firstBad), { stream: true }));
}

import { ParseError } from '../errors';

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

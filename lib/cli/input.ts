import { isUtf8 } from 'node:buffer';
import { IniError, LimitError, type Options } from '../index';

/** What messages call standard input, where it is no FILE. */
export const INPUT_NAME = '<stdin>';

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

/** All of standard input. Edits read it before they take the lock, so that a slow writer holds up nobody else. */
export async function inputBytes({ maxBytes = DEFAULT_MAX_BYTES }: Options): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) {
      throw new LimitError('TOO_LARGE', `is over ${maxBytes} bytes; raise \`maxBytes\``, { source: INPUT_NAME });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The same as text, without a BOM. */
export async function inputText(options: Options): Promise<string> {
  const bytes = await inputBytes(options);
  if (!isUtf8(bytes)) throw new IniError('BAD_INPUT', 'is not UTF-8', { source: INPUT_NAME });
  return new TextDecoder().decode(bytes);
}

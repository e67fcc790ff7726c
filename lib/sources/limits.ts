import { type ErrorDetails, LimitError } from '../errors';

export const MOST_INCLUDES = 1000;
export const DEEPEST_INCLUDE = 10;
export const DEEPEST_DATA = 32;

export function tooManyFiles(place: ErrorDetails): LimitError {
  return new LimitError('INCLUDE_LIMIT', `more than ${MOST_INCLUDES} files are included`, place);
}

export function tooLarge(source: string, maxBytes: number): LimitError {
  const reason = `this source has more than ${maxBytes} bytes; raise \`maxBytes\` to read it`;
  return new LimitError('TOO_LARGE', reason, { source });
}

import type { Syntax } from '../syntax/syntax';
import type { DialectSettings } from './dialect';

/** The delimiter of a new line, for the dialects whose delimiters are options. */
export function delimiterOnWrite(settings: Readonly<DialectSettings>): Pick<Syntax, 'delimiter' | 'forcesDelimiter'> {
  const { keyValueDelimiters: delimiters, keyValueDelimiterOnWrite: forced } = settings;
  return {
    delimiter: forced || (delimiters.includes('=') ? '=' : delimiters.charAt(0)),
    forcesDelimiter: forced !== '',
  };
}

import type { ValueContext } from '../../syntax/syntax';
import { quoteAround } from './option';

/** Bare where that reads back and meets no objection, else quoted. Backslashes are escapes in both. */
export function spellValue(value: string, { current }: ValueContext): string[] {
  const escaped = value
    .replaceAll('\\', '\\\\')
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
    .replaceAll('\t', '\\t')
    .replaceAll('\b', '\\b');
  const enclosedIn = (quote: string): string => quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
  const oldQuote = quoteAround(current);
  return [oldQuote === '' ? escaped : enclosedIn(oldQuote), enclosedIn('"')];
}

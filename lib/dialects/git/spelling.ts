import type { Encoding } from '../../encoding/encoding';
import type { NewText, ValueContext } from '../../syntax/syntax';
import { falseBackslashes, falseBackslashReason } from '../bytewise';
import { splitName } from './names';

export function spellHeader(name: string): string {
  const { section, subsection } = splitName(name);
  return subsection === undefined ? `[${section}]` : `[${section} "${escapeQuotes(subsection)}"]`;
}

export function spellValue(value: string, { current }: Pick<ValueContext, 'current'>): string[] {
  const escaped = escapeQuotes(value).replaceAll('\n', '\\n').replaceAll('\t', '\\t').replaceAll('\b', '\\b');
  // CR has no escape, and before version 2.45 git reads an unquoted one as a space.
  const needsQuotes = /^ | $|[#;\r]/.test(value);
  const hadQuotes = current.startsWith('"') && current.endsWith('"');
  return [needsQuotes || hadQuotes ? `"${escaped}"` : escaped];
}

export function objection({ words }: NewText, encoding: Encoding): string | undefined {
  const isMisread = words.some((word) => falseBackslashes(word, encoding).length > 0);
  return isMisread ? falseBackslashReason('git', encoding) : undefined;
}

function escapeQuotes(text: string): string {
  return text.replace(/["\\]/g, '\\$&');
}

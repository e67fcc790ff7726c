import type { ValueContext } from '../../syntax/syntax';
import { decode, decodeTyped } from './decoding';

/** npm loses a line whose value holds U+2028 or U+2029, so these go into JSON escapes, as line breaks do. */
const LINE_BREAK = /[\r\n\u2028\u2029]/;

export function spellHeader(name: string): string {
  const isPlain = !LINE_BREAK.test(name) && !name.includes(']') && decode(name) === name;
  return `[${isPlain ? name : json(name).replaceAll(']', unicodeEscape)}]`;
}

export function spellKey(name: string): string[] {
  const quoted = json(name).replaceAll('=', unicodeEscape);
  return name === '' || name.startsWith('[') ? [quoted] : [...bare(name), quoted];
}

export function spellValue(value: string, { current, copiedFrom, role }: ValueContext): string[] {
  const spellings = [...bare(value), json(value)];
  if (role !== 'boolean' && current.startsWith('"')) spellings.unshift(json(value));
  // Single quotes would turn text such as `1` into a number.
  if (current.startsWith("'") && decodeTyped(`'${value}'`) === value) spellings.unshift(`'${value}'`);
  if (copiedFrom !== undefined) spellings.unshift(copiedFrom);
  return spellings.filter((spelled) => !LINE_BREAK.test(spelled));
}

/** Quotes stop neither `${NAME}` nor the three words that npm gives a type. */
export function evaluates(spelled: string): boolean {
  const decoded = decodeTyped(spelled);
  return typeof decoded !== 'string' || /^(?:true|false|null)$|\$\{[^${}]+\}/.test(decoded);
}

function bare(text: string): string[] {
  return [text, text.replace(/[\\;#]/g, '\\$&')];
}

function json(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

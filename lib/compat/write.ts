// Objects to new text, exactly as `ini` writes it.
import { isQuoted } from '../dialects/npm/decoding';
import { LIST_SUFFIX } from '../dialects/npm/lines';
import { escapeDots } from './nesting';
import type { EncodeOptions } from './options';
import { isSection, type Properties } from './values';

export function spell(value: unknown): string {
  return typeof value === 'string' && !needsJson(value) ? value.replace(/[;#]/g, '\\$&') : JSON.stringify(value);
}

function needsJson(text: string): boolean {
  return /^\[|[=\r\n]/.test(text) || text !== text.trim() || (text.length > 1 && isQuoted(text, 0, text.length));
}

export function lineEndOf(platform: string | undefined): '\n' | '\r\n' {
  return (platform || globalThis.process?.platform) === 'win32' ? '\r\n' : '\n';
}

export function write(object: object, options: EncodeOptions): string {
  const lineEnd = lineEndOf(options.platform);
  const belowHeader = options.newline === true ? lineEnd + lineEnd : lineEnd;
  const blocks: string[] = [];

  function writeSection(section: Properties, header: string | undefined): void {
    const names = Object.keys(section);
    if (options.sort === true) names.sort();
    const entries = names.map((name): Entry => [name, section[name]]);
    const keys = entries.filter(([, value]) => !isSection(value));
    const lines = linesOf(keys, options);
    if (lines.length > 0)
      blocks.push((header ? `[${spell(header)}]${belowHeader}` : '') + lines.join(lineEnd) + lineEnd);
    for (const [name, value] of entries) {
      if (isSection(value)) writeSection(value, (header ? `${header}.` : '') + escapeDots(name));
    }
  }

  writeSection(object as Properties, options.section);
  return blocks.join(lineEnd);
}

type Entry = readonly [name: string, value: unknown];

function linesOf(keys: readonly Entry[], { align, whitespace, bracketedArray }: EncodeOptions): string[] {
  const delimiter = align === true || whitespace === true ? ' = ' : '=';
  const width = align === true ? keys.reduce((widest, key) => Math.max(widest, widthOf(key)), 0) : 0;
  const lines: string[] = [];
  for (const [name, value] of keys) {
    const isList = Array.isArray(value);
    const start = spell(isList && bracketedArray !== false ? name + LIST_SUFFIX : name).padEnd(width) + delimiter;
    for (const item of isList ? value : [value]) lines.push(start + spell(item));
  }
  return lines;
}

/** `ini` leaves room for the brackets even where it does not write them. */
function widthOf([name, value]: Entry): number {
  return spell(Array.isArray(value) ? name + LIST_SUFFIX : name).length;
}

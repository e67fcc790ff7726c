// Text to objects, with every quirk of `ini`. The dialect's scanner would build a document that a read never needs.
import { decodePart } from '../dialects/npm/decoding';
import { headerEnd, isBlankOrComment, LIST_SUFFIX, withoutListSuffix } from '../dialects/npm/lines';
import { nest } from './nesting';
import { emptySection, namesPrototype, type Properties, typed } from './values';

const LINE_SEPARATOR = /[\u2028\u2029]/;

export function read(text: string, isBracketed: boolean): Properties {
  const top = emptySection();
  const seen = isBracketed ? undefined : new Set<string>();
  const hasSeparators = LINE_SEPARATOR.test(text);
  let section = top;
  // Each is sought again only once it is passed, so a text that lacks one is not searched at every line.
  let lineFeed = -1;
  let carriageReturn = -1;
  let equals = -1;

  for (let start = 0, end: number; start < text.length; start = end + 1) {
    if (lineFeed < start) lineFeed = seek(text, '\n', start);
    if (carriageReturn < start) carriageReturn = seek(text, '\r', start);
    end = Math.min(lineFeed, carriageReturn);
    if (isBlankOrComment(text, start, end)) continue;

    const close = headerEnd(text, start, end);
    if (close >= 0) {
      section = open(top, String(decodePart(text, start + 1, close)));
      continue;
    }
    if (equals < start) equals = seek(text, '=', start);
    if (equals >= end) {
      put(section, decodePart(text, start, end), true, seen);
    } else if (equals > start && !(hasSeparators && LINE_SEPARATOR.test(text.slice(equals, end)))) {
      put(section, decodePart(text, start, equals), typed(decodePart(text, equals + 1, end)), seen);
    }
  }
  nest(top);
  return top;
}

function seek(text: string, character: string, start: number): number {
  const at = text.indexOf(character, start);
  return at < 0 ? text.length : at;
}

/** The object that takes a header's keys. They are lost if a key above has the name, and a value that is truthy. */
function open(top: Properties, name: string): Properties {
  if (name === '__proto__') return emptySection();
  const section = (top[name] ||= emptySection());
  return typeof section === 'object' ? (section as Properties) : emptySection();
}

/** `seen` has the names so far, where repeats make the lists. Like `ini`, it counts them across sections. */
function put(section: Properties, key: unknown, value: unknown, seen: Set<string> | undefined): void {
  if (typeof key !== 'string') return putUnderJson(section, key, value, seen);
  let name = key;
  if (seen ? repeats(key, seen) : withoutListSuffix(key) !== key) {
    if (key.endsWith(LIST_SUFFIX)) name = key.slice(0, -LIST_SUFFIX.length);
    if (name !== '__proto__') startList(section, name);
  }
  if (name !== '__proto__') add(section, name, value);
}

/** A key in single quotes may be JSON of any type. `ini` fails on those that it takes for the name of a list. */
function putUnderJson(section: Properties, key: unknown, value: unknown, seen: Set<string> | undefined): void {
  const name = String(key);
  const fails = seen ? repeats(name, seen) : key === null || (!Array.isArray(key) && Object(key).length > 2);
  if (fails) throw new TypeError('a key in single quotes is JSON that cannot name a list; put it in double quotes');
  if (!namesPrototype(section, name)) add(section, name, value);
}

function repeats(name: string, seen: Set<string>): boolean {
  const isRepeat = seen.has(name) && !(name in Object.prototype);
  seen.add(name);
  return isRepeat;
}

function startList(section: Properties, name: string): void {
  if (!Object.hasOwn(section, name)) section[name] = [];
  else if (!Array.isArray(section[name])) section[name] = [section[name]];
}

function add(section: Properties, name: string, value: unknown): void {
  const list = section[name];
  if (Array.isArray(list)) list.push(value);
  else section[name] = value;
}

// How `ini` sees the values of an object.

export type Properties = Record<string, unknown>;

/** Any object but an array is a section to `ini`, even a Date. */
export function isSection(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The text that stands for a value, before any quotes or escapes. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : String(JSON.stringify(value));
}

/** Three words have a type, whether they were quoted or not. */
export function typed(value: unknown): unknown {
  return value === 'true' ? true : value === 'false' ? false : value === 'null' ? null : value;
}

export function emptySection(): Properties {
  return Object.create(null) as Properties;
}

/** Sets a property, unless that would set the prototype. JSON in single quotes gives objects that have one. */
export function assign(target: Properties, name: string, value: unknown): void {
  if (!namesPrototype(target, name)) target[name] = value;
}

export function namesPrototype(target: Properties, name: string): boolean {
  return name === '__proto__' && name in target && !Object.hasOwn(target, name);
}

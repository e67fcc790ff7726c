import { invalidArgument, quoted } from '../errors';

/** An object whose properties are its data: not an array, a Date, a Map or the like. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Refuses an option that `types` does not name, or whose `typeof` differs. A mistyped option must not pass unseen. */
export function checkOptions(options: unknown, types: Readonly<Record<string, string>>): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw invalidArgument('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw invalidArgument(`unknown option ${quoted(name)}; there are: ${Object.keys(types).join(', ')}`);
    }
    if (value !== undefined && types[name] !== 'unknown' && typeof value !== types[name]) {
      throw invalidArgument(`the option ${quoted(name)} must be a ${types[name]}`);
    }
  }
}

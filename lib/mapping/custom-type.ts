import { invalidArgument } from '../errors';
import type { Converter } from '../values/converter';

/** A type of your own, for `t.custom`. */
export interface CustomType<T> {
  /** Throws, or gives undefined, for text that is not a `T`. */
  parse(text: string): T | undefined;
  /** The text that `parse` reads back. Equal values must give equal text. */
  format(value: T): string;
  /** The type as an error names it, such as `a URL`. What `parse` throws is not shown, since it may hold the value. */
  readonly expected?: string;
}

export function customConverter<T>(type: CustomType<T>): Converter<T> {
  if (typeof type?.parse !== 'function' || typeof type.format !== 'function') {
    throw invalidArgument('t.custom takes an object with the functions parse and format');
  }
  return {
    expected: type.expected ?? "a value that its field's parse function accepts",
    parse(text): T | undefined {
      try {
        return type.parse(text);
      } catch {
        return undefined;
      }
    },
    format(value): string | undefined {
      const text: unknown = type.format(value as T);
      return typeof text === 'string' ? text : undefined;
    },
  };
}

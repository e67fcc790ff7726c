import type { Literals } from '../dialects/literals';

/** Why a text is not a value of some type. It is returned, not thrown, so that falling back to a default is cheap. */
export class Malformed {
  /** Completes the sentence `key "port" ...`, and never holds the value. */
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** Text to and from one type. */
export interface Converter<T> {
  /** The type, as in "is not an integer". */
  readonly expected: string;
  /** Its text is a key's list text, which in some dialects is not `string()`. */
  readonly isList?: boolean;
  /** Undefined says no more than that the text is not of the type. */
  parse(text: string, literals: Literals): T | Malformed | undefined;
  /** Undefined for a value of another type. Equal values give equal text. */
  format(value: unknown, literals?: Literals): string | undefined;
  /** What a lenient read gives when there is no default. */
  zero?(): T;
}

/** A converter of a type that has a zero. */
export type ZeroedConverter<T> = Converter<T> & Required<Pick<Converter<T>, 'zero'>>;

/** Reads `text` as the converter's type, or says why it cannot be. */
export function convert<T>(converter: Converter<T>, text: string, literals: Literals): T | Malformed {
  const value = converter.parse(text, literals);
  return value === undefined ? new Malformed(`is not ${converter.expected}`) : value;
}

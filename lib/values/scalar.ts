import { invalidArgument } from '../errors';
import type { ZeroedConverter } from './converter';
import { converters } from './converters';
import { isDate } from './time';

/** What can be set as a value. A Date is written as RFC 3339, in UTC. */
export type Scalar = string | number | bigint | boolean | Date;

/** The converter for a value's own type, or undefined if the value is no scalar. */
export function converterOf(value: unknown): ZeroedConverter<Scalar> | undefined {
  switch (typeof value) {
    case 'string':
      return converters.string;
    case 'number':
      return converters.number;
    case 'bigint':
      return converters.bigint;
    case 'boolean':
      return converters.bool;
    default:
      return isDate(value) ? converters.time : undefined;
  }
}

/** The text that the getter of a value's type reads back. */
export function formatScalar(value: unknown): string {
  const text = typeof value === 'string' ? value : converterOf(value)?.format(value);
  if (text !== undefined) return text;
  throw invalidArgument(
    'a value must be a string, a finite number, a bigint, a boolean or a Date in the years 0 to 9999',
  );
}

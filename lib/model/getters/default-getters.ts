import { Malformed, type Converter } from '../../values/converter';
import { converters } from '../../values/converters';
import { timeIn } from '../../values/time-layout';
import { StrictGetters } from './strict-getters';

/** The getters that give a default for a missing or malformed value. The default is never stored. */
export abstract class DefaultGetters extends StrictGetters {
  /** `string()`, or `fallback` if that is empty. */
  mustString(fallback: string = ''): string {
    return this.string() || fallback;
  }

  /** `bool()`, or `fallback` if the value is missing or malformed. */
  mustBool(fallback: boolean = false): boolean {
    return this.readOr(converters.bool, fallback);
  }

  /** `int()`, or `fallback` if the value is missing or malformed. */
  mustInt(fallback: number = 0): number {
    return this.readOr(converters.int, fallback);
  }

  /** `uint()`, or `fallback` if the value is missing or malformed. */
  mustUint(fallback: number = 0): number {
    return this.readOr(converters.uint, fallback);
  }

  /** `int64()`, or `fallback` if the value is missing or malformed. */
  mustInt64(fallback: bigint = 0n): bigint {
    return this.readOr(converters.int64, fallback);
  }

  /** `uint64()`, or `fallback` if the value is missing or malformed. */
  mustUint64(fallback: bigint = 0n): bigint {
    return this.readOr(converters.uint64, fallback);
  }

  /** `float64()`, or `fallback` if the value is missing or malformed. */
  mustFloat64(fallback: number = 0): number {
    return this.readOr(converters.float64, fallback);
  }

  /** `duration()`, or `fallback` if the value is missing or malformed. */
  mustDuration(fallback: number = 0): number {
    return this.readOr(converters.duration, fallback);
  }

  /** `time()`, or `fallback` if the value is missing or malformed. */
  mustTime(fallback: Date = new Date(0)): Date {
    return this.readOr(converters.time, fallback);
  }

  /** `timeFormat(layout)`, or `fallback` if the value is missing or malformed. */
  mustTimeFormat(layout: string, fallback: Date = new Date(0)): Date {
    return this.readOr(timeIn(layout), fallback);
  }

  /** @internal */
  protected readOr<T>(converter: Converter<T>, fallback: T, accepts?: (value: T) => boolean): T {
    const value = this.read(converter);
    return value instanceof Malformed || accepts?.(value) === false ? fallback : value;
  }
}

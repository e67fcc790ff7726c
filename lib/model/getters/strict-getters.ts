import type { Literals } from '../../dialects/literals';
import { quoted, ValueError, type Origin } from '../../errors';
import { convert, Malformed, type Converter } from '../../values/converter';
import { converters } from '../../values/converters';
import { timeIn } from '../../values/time-layout';

/** The getters that throw a `ValueError` for a missing or malformed value. */
export abstract class StrictGetters {
  abstract get name(): string;
  abstract get exists(): boolean;
  abstract get origin(): Origin | undefined;
  abstract string(): string;
  /** @internal */
  abstract get literals(): Literals;

  /** The value as a boolean: `1 t true y yes on` or `0 f false n no off` in any case, or as the dialect has it. */
  bool(): boolean {
    return this.readOrThrow(converters.bool);
  }

  /** The value as an integer: decimal, `0x`, `0o` or `0b`, or as the dialect has it. From 2^53 on, use `int64`. */
  int(): number {
    return this.readOrThrow(converters.int);
  }

  /** As `int`, but not negative. */
  uint(): number {
    return this.readOrThrow(converters.uint);
  }

  /** The value as a signed 64-bit integer. */
  int64(): bigint {
    return this.readOrThrow(converters.int64);
  }

  /** The value as an unsigned 64-bit integer. */
  uint64(): bigint {
    return this.readOrThrow(converters.uint64);
  }

  /** The value as a finite decimal number. */
  float64(): number {
    return this.readOrThrow(converters.float64);
  }

  /** A value such as `1h30m` or `250ms`, in milliseconds. */
  duration(): number {
    return this.readOrThrow(converters.duration);
  }

  /** An RFC 3339 time, also with a space for the T or as a date alone. Without an offset it is UTC. */
  time(): Date {
    return this.readOrThrow(converters.time);
  }

  /** A time in a layout such as `DD/MM/YYYY HH:mm`. Without an offset it is UTC. */
  timeFormat(layout: string): Date {
    return this.readOrThrow(timeIn(layout));
  }

  /** @internal */
  protected read<T>(converter: Converter<T>): T | Malformed {
    return this.exists ? convert(converter, this.string(), this.literals) : new Malformed('does not exist');
  }

  /** @internal */
  protected readOrThrow<T>(converter: Converter<T>): T {
    const value = this.read(converter);
    if (!(value instanceof Malformed)) return value;
    const code = this.exists ? 'INVALID_VALUE' : 'NO_KEY';
    throw new ValueError(code, `key ${quoted(this.name)} ${value.reason}`, this.origin);
  }
}

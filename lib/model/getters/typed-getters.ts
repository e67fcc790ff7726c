import { convert, Malformed, type Converter, type ZeroedConverter } from '../../values/converter';
import { converters } from '../../values/converters';
import { listOf, splitList } from '../../values/list';
import { timeIn } from '../../values/time-layout';
import { ChoiceGetters } from './choice-getters';

/** All of Key's typed getters. This last link adds the lists, which are empty for a missing key unless strict. */
export abstract class TypedGetters extends ChoiceGetters {
  /** @internal */
  abstract shadowStrings(): string[];

  /** The trimmed items of a list. A backslash protects the delimiter or another backslash. */
  strings(delimiter: string = ','): string[] {
    return splitList(this.string(), delimiter);
  }

  /** The items of the value and of each of its shadows, as one list. */
  stringsWithShadows(delimiter: string = ','): string[] {
    return this.shadowStrings().flatMap((text) => splitList(text, delimiter));
  }

  /** Each item as `bool()` reads it. A bad one is `false`. */
  bools(delimiter: string = ','): boolean[] {
    return this.itemsOrZeros(converters.bool, delimiter);
  }

  /** Each item as `bool()` reads it. A bad one is dropped. */
  validBools(delimiter: string = ','): boolean[] {
    return this.validItems(converters.bool, delimiter);
  }

  /** Each item as `bool()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictBools(delimiter: string = ','): boolean[] {
    return this.readOrThrow(listOf(converters.bool, delimiter));
  }

  /** Each item as `int()` reads it. A bad one is `0`. */
  ints(delimiter: string = ','): number[] {
    return this.itemsOrZeros(converters.int, delimiter);
  }

  /** Each item as `int()` reads it. A bad one is dropped. */
  validInts(delimiter: string = ','): number[] {
    return this.validItems(converters.int, delimiter);
  }

  /** Each item as `int()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictInts(delimiter: string = ','): number[] {
    return this.readOrThrow(listOf(converters.int, delimiter));
  }

  /** Each item as `uint()` reads it. A bad one is `0`. */
  uints(delimiter: string = ','): number[] {
    return this.itemsOrZeros(converters.uint, delimiter);
  }

  /** Each item as `uint()` reads it. A bad one is dropped. */
  validUints(delimiter: string = ','): number[] {
    return this.validItems(converters.uint, delimiter);
  }

  /** Each item as `uint()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictUints(delimiter: string = ','): number[] {
    return this.readOrThrow(listOf(converters.uint, delimiter));
  }

  /** Each item as `int64()` reads it. A bad one is `0n`. */
  int64s(delimiter: string = ','): bigint[] {
    return this.itemsOrZeros(converters.int64, delimiter);
  }

  /** Each item as `int64()` reads it. A bad one is dropped. */
  validInt64s(delimiter: string = ','): bigint[] {
    return this.validItems(converters.int64, delimiter);
  }

  /** Each item as `int64()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictInt64s(delimiter: string = ','): bigint[] {
    return this.readOrThrow(listOf(converters.int64, delimiter));
  }

  /** Each item as `uint64()` reads it. A bad one is `0n`. */
  uint64s(delimiter: string = ','): bigint[] {
    return this.itemsOrZeros(converters.uint64, delimiter);
  }

  /** Each item as `uint64()` reads it. A bad one is dropped. */
  validUint64s(delimiter: string = ','): bigint[] {
    return this.validItems(converters.uint64, delimiter);
  }

  /** Each item as `uint64()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictUint64s(delimiter: string = ','): bigint[] {
    return this.readOrThrow(listOf(converters.uint64, delimiter));
  }

  /** Each item as `float64()` reads it. A bad one is `0`. */
  float64s(delimiter: string = ','): number[] {
    return this.itemsOrZeros(converters.float64, delimiter);
  }

  /** Each item as `float64()` reads it. A bad one is dropped. */
  validFloat64s(delimiter: string = ','): number[] {
    return this.validItems(converters.float64, delimiter);
  }

  /** Each item as `float64()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictFloat64s(delimiter: string = ','): number[] {
    return this.readOrThrow(listOf(converters.float64, delimiter));
  }

  /** Each item as `time()` reads it. A bad one is `new Date(0)`. */
  times(delimiter: string = ','): Date[] {
    return this.itemsOrZeros(converters.time, delimiter);
  }

  /** Each item as `time()` reads it. A bad one is dropped. */
  validTimes(delimiter: string = ','): Date[] {
    return this.validItems(converters.time, delimiter);
  }

  /** Each item as `time()` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictTimes(delimiter: string = ','): Date[] {
    return this.readOrThrow(listOf(converters.time, delimiter));
  }

  /** Each item as `timeFormat(layout)` reads it. A bad one is `new Date(0)`. */
  timesFormat(layout: string, delimiter: string = ','): Date[] {
    return this.itemsOrZeros(timeIn(layout), delimiter);
  }

  /** Each item as `timeFormat(layout)` reads it. A bad one is dropped. */
  validTimesFormat(layout: string, delimiter: string = ','): Date[] {
    return this.validItems(timeIn(layout), delimiter);
  }

  /** Each item as `timeFormat(layout)` reads it. A bad one, or a missing key, is a `ValueError`. */
  strictTimesFormat(layout: string, delimiter: string = ','): Date[] {
    return this.readOrThrow(listOf(timeIn(layout), delimiter));
  }

  /** @internal */
  private items<T>(converter: Converter<T>, delimiter: string): (T | Malformed)[] {
    return this.strings(delimiter).map((text) => convert(converter, text, this.literals));
  }

  /** @internal */
  private itemsOrZeros<T>(converter: ZeroedConverter<T>, delimiter: string): T[] {
    return this.items(converter, delimiter).map((item) => (item instanceof Malformed ? converter.zero() : item));
  }

  /** @internal */
  private validItems<T>(converter: Converter<T>, delimiter: string): T[] {
    return this.items(converter, delimiter).filter((item): item is T => !(item instanceof Malformed));
  }
}

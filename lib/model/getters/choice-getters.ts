import { invalidArgument } from '../../errors';
import { converters } from '../../values/converters';
import type { Scalar } from '../../values/scalar';
import { timeIn } from '../../values/time-layout';
import { DefaultGetters } from './default-getters';

/** The getters that give a default unless the value is one of a set, or within a range. */
export abstract class ChoiceGetters extends DefaultGetters {
  /** `string()` if it is one of `candidates`, or else `fallback`. */
  in<Word extends string>(fallback: Word, candidates: readonly Word[]): Word {
    return this.readOr(converters.string, fallback, among(candidates)) as Word;
  }

  /** `int()` if it is one of `candidates`, or else `fallback`. */
  inInt(fallback: number, candidates: readonly number[]): number {
    return this.readOr(converters.int, fallback, among(candidates));
  }

  /** `uint()` if it is one of `candidates`, or else `fallback`. */
  inUint(fallback: number, candidates: readonly number[]): number {
    return this.readOr(converters.uint, fallback, among(candidates));
  }

  /** `int64()` if it is one of `candidates`, or else `fallback`. */
  inInt64(fallback: bigint, candidates: readonly bigint[]): bigint {
    return this.readOr(converters.int64, fallback, among(candidates));
  }

  /** `uint64()` if it is one of `candidates`, or else `fallback`. */
  inUint64(fallback: bigint, candidates: readonly bigint[]): bigint {
    return this.readOr(converters.uint64, fallback, among(candidates));
  }

  /** `float64()` if it is one of `candidates`, or else `fallback`. */
  inFloat64(fallback: number, candidates: readonly number[]): number {
    return this.readOr(converters.float64, fallback, among(candidates));
  }

  /** `time()` if it is one of `candidates`, or else `fallback`. */
  inTime(fallback: Date, candidates: readonly Date[]): Date {
    return this.readOr(converters.time, fallback, among(candidates));
  }

  /** `timeFormat(layout)` if it is one of `candidates`, or else `fallback`. */
  inTimeFormat(layout: string, fallback: Date, candidates: readonly Date[]): Date {
    return this.readOr(timeIn(layout), fallback, among(candidates));
  }

  /** `int()` if it is from `min` to `max` inclusive, or else `fallback`. */
  rangeInt(fallback: number, min: number, max: number): number {
    return this.readOr(converters.int, fallback, between(min, max));
  }

  /** `int64()` if it is from `min` to `max` inclusive, or else `fallback`. */
  rangeInt64(fallback: bigint, min: bigint, max: bigint): bigint {
    return this.readOr(converters.int64, fallback, between(min, max));
  }

  /** `float64()` if it is from `min` to `max` inclusive, or else `fallback`. */
  rangeFloat64(fallback: number, min: number, max: number): number {
    return this.readOr(converters.float64, fallback, between(min, max));
  }

  /** `time()` if it is from `min` to `max` inclusive, or else `fallback`. */
  rangeTime(fallback: Date, min: Date, max: Date): Date {
    return this.readOr(converters.time, fallback, between(min, max));
  }

  /** `timeFormat(layout)` if it is from `min` to `max` inclusive, or else `fallback`. */
  rangeTimeFormat(layout: string, fallback: Date, min: Date, max: Date): Date {
    return this.readOr(timeIn(layout), fallback, between(min, max));
  }
}

function between(min: Scalar, max: Scalar): (value: Scalar) => boolean {
  return (value) => value >= min && value <= max;
}

function among(candidates: readonly Scalar[]): (value: Scalar) => boolean {
  if (!Array.isArray(candidates)) throw invalidArgument('the candidates must be an array');
  // Unlike `===`, ordering compares Dates by their time.
  return (value) => candidates.some((candidate: Scalar) => value >= candidate && value <= candidate);
}

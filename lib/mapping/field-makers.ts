import type { Field, Infer, Shape } from '../values/shape';
import type { CustomType } from './custom-type';
import type { FieldOptions, SectionOptions } from './field';

/** A field of `T`, or of `T | undefined` where its options make it optional and give it no default. */
export type FieldOf<T, Options> = Field<
  Options extends { readonly default: NonNullable<unknown> | null }
    ? T
    : 'optional' extends keyof Options
      ? Options['optional'] extends false
        ? T
        : T | undefined
      : T
>;

/** The options of `t.list`. */
export interface ListOptions<T> extends FieldOptions<readonly T[]> {
  /** What parts the items: by default a comma, or `;` in the `desktop` dialect. */
  readonly delimiter?: string;
}

/** Lets the compiler refuse an option that `Known` does not have. */
type Exactly<Options, Known> = Options & Record<Exclude<keyof Options, keyof Known>, never>;

/** Makes a field of one type. */
export type FieldMaker<T> = <const Options extends FieldOptions<T> = object>(
  options?: Exactly<Options, FieldOptions<T>>,
) => FieldOf<T, Options>;

/** The makers of fields. Each reads a value as the Key getter of its name does. */
export interface FieldMakers {
  /** Any text. */
  readonly string: FieldMaker<string>;
  /** A boolean, in the dialect's words. */
  readonly bool: FieldMaker<boolean>;
  /** An integer below 2^53, in the dialect's spelling. */
  readonly int: FieldMaker<number>;
  /** As `int`, but not negative. */
  readonly uint: FieldMaker<number>;
  /** A signed 64-bit integer. */
  readonly int64: FieldMaker<bigint>;
  /** An unsigned 64-bit integer. */
  readonly uint64: FieldMaker<bigint>;
  /** A finite decimal number. */
  readonly float64: FieldMaker<number>;
  /** A value such as `128M` or `1.5 GiB`, in bytes. */
  readonly size: FieldMaker<number>;
  /** A value such as `1h30m`, in milliseconds. */
  readonly duration: FieldMaker<number>;
  /** An RFC 3339 time. */
  readonly time: FieldMaker<Date>;
  /** A time in a layout such as `DD/MM/YYYY HH:mm`. */
  timeFormat<const Options extends FieldOptions<Date> = object>(
    layout: string,
    options?: Exactly<Options, FieldOptions<Date>>,
  ): FieldOf<Date, Options>;
  /** One of a set of words, in their exact case. */
  oneOf<const Word extends string, const Options extends FieldOptions<NoInfer<Word>> = object>(
    words: readonly Word[],
    options?: Exactly<Options, FieldOptions<Word>>,
  ): FieldOf<Word, Options>;
  /** A type of your own. */
  custom<T, const Options extends FieldOptions<NoInfer<T>> = object>(
    type: CustomType<T>,
    options?: Exactly<Options, FieldOptions<T>>,
  ): FieldOf<T, Options>;
  /** A list in one value. A name that `entries` repeats gives an item for each value. */
  list<T, const Options extends ListOptions<NoInfer<T>> = object>(
    item: Field<T>,
    options?: Exactly<Options, ListOptions<T>>,
  ): FieldOf<T[], Options>;
  /** Every value of a repeated key, in order. */
  repeated<T, const Options extends FieldOptions<readonly NoInfer<T>[]> = object>(
    item: Field<T>,
    options?: Exactly<Options, FieldOptions<T>>,
  ): FieldOf<T[], Options>;
  /** A section, as a nested object is, but with options. An `optional` one that is missing gives undefined. */
  section<const S extends Shape, const Options extends SectionOptions & { readonly optional?: boolean } = object>(
    shape: S,
    options?: Exactly<Options, SectionOptions & { readonly optional?: boolean }>,
  ): FieldOf<Infer<S>, Options>;
  /** The sections of one name, as a list. Several need `allowNonUniqueSections`. */
  sections<const S extends Shape>(shape: S, options?: SectionOptions): Field<Infer<S>[]>;
  /** The children of a section, `[host.a]` or `[remote "a"]`, as a record by their own names. */
  children<const S extends Shape>(shape: S, options?: SectionOptions): Field<Record<string, Infer<S>>>;
}

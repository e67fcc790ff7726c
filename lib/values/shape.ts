import type { IniError } from '../errors';
import type { Scalar } from './scalar';

declare const valueType: unique symbol;

/** One property of a shape, which maps to a `T`. The functions of `t` make them. */
export interface Field<T> {
  /** For the compiler only. */
  readonly [valueType]: T;
}

/** The object that `mapTo` is to build. A literal is a type and its default, and a nested object is a section. */
export interface Shape {
  readonly [property: string]: Field<unknown> | Scalar | readonly Scalar[] | Shape;
}

/** A schema of zod, valibot, arktype or any other library that follows Standard Schema, version 1. */
export interface StandardSchema<Output = unknown> {
  /** The standard's entry point. */
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** What a Standard Schema makes of a value. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** One complaint of a Standard Schema. */
export interface SchemaIssue {
  /** In the library's words. */
  readonly message: string;
  /** The properties that lead to the value. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The type that `mapTo` gives for a shape, a field or a Standard Schema. */
export type Infer<S> =
  S extends Field<infer T>
    ? T
    : S extends StandardSchema
      ? NonNullable<S['~standard']['types']>['output']
      : S extends Scalar
        ? Widen<S>
        : S extends readonly (infer Item)[]
          ? ([Item] extends [never] ? string : Widen<Item>)[]
          : { -readonly [Property in keyof S]: Infer<S[Property]> };

type Widen<Literal> = Literal extends string
  ? string
  : Literal extends number
    ? number
    : Literal extends bigint
      ? bigint
      : Literal extends boolean
        ? boolean
        : Literal;

/** How strict `mapTo` is with a shape. */
export interface MapOptions {
  /** A bad or missing value gives the field's default, or else the zero of its type. */
  readonly lenient?: boolean;
  /** `'error'` reports the keys and sections that the shape does not name. */
  readonly unknownKeys?: 'ignore' | 'error';
}

/** A value, or why there is none: a `NotFoundError` for a missing key and a `ValueError` for a malformed one. */
export type Result<T> =
  { readonly value: T; readonly error: undefined } | { readonly value: undefined; readonly error: IniError };

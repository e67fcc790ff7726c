import { invalidArgument } from '../errors';

/** JavaScript callers can pass anything, and `undefined` must not become a name or a comment. */
export function checkString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw invalidArgument(`${what} must be a string`);
  return value;
}

export function checkIndex(value: number): number {
  if (!Number.isInteger(value) || value < 0) throw invalidArgument('an index must be a whole number from 0');
  return value;
}

export function checkHandle<T>(value: T, kind: { readonly name: string; readonly prototype: object }): T {
  if (!Object.prototype.isPrototypeOf.call(kind.prototype, value as object))
    throw invalidArgument(`the other must be a ${kind.name}`);
  return value;
}

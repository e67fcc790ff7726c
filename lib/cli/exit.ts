import { IniError, NotFoundError } from '../index';

export const EXIT = { ok: 0, notFound: 1, failedCheck: 1, usage: 2, failure: 3 } as const;

/** The command line makes no sense. */
export class UsageError extends Error {}

/** The library's options come straight from flags, so a bad one is a fault of the command line too. */
export function isUsageError(error: unknown): boolean {
  return error instanceof UsageError || (error instanceof IniError && error.code === 'INVALID_OPTION');
}

export function exitCodeOf(error: unknown): number {
  if (isUsageError(error)) return EXIT.usage;
  return error instanceof NotFoundError ? EXIT.notFound : EXIT.failure;
}

/** Ample for 64 bits with padding. `BigInt` takes more than linear time, so longer text never reaches it. */
export const LONGEST_INTEGER = 256;

const UNITS = 'kmgtpe';

/** The power of 1024 that a suffix such as `k` or `M` stands for. No suffix stands for 1. */
export function unitSize(suffix: string): bigint {
  return suffix === '' ? 1n : 1024n ** BigInt(UNITS.indexOf(suffix.toLowerCase()) + 1);
}

/** Undefined where a number would round it. */
export function exactNumber(integer: bigint | undefined): number | undefined {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : undefined;
}

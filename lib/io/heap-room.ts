/** The collector needs some room to work in, and aborts the process after a few runs that free nothing. */
const USABLE = 0.93;
/** V8 collects by itself before a smaller share of the heap runs short, so collecting again would free nothing. */
const WORTH_COLLECTING = 1 / 32;

/** Whether the heap can safely take so many more bytes. */
export function heapHasRoom(bytes: number): boolean {
  const v8 = require('node:v8') as typeof import('node:v8');
  const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
  // The limit counts three semi-spaces for young objects, where nothing can stay.
  const usable = (limit - 3 * Math.min(2 ** 24, limit / 4)) * USABLE;
  if (used + bytes <= usable) return true;
  if (bytes <= usable * WORTH_COLLECTING) return false;
  collectGarbage(limit);
  return v8.getHeapStatistics().used_heap_size + bytes <= usable;
}

/** Node offers no call for it, but V8 collects when asked for a buffer of the heap's size. Its pages stay untouched. */
function collectGarbage(heapLimit: number): void {
  try {
    new ArrayBuffer(heapLimit);
  } catch {
    // V8 has also collected before it refuses.
  }
}

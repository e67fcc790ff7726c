/** The collector needs some room to work in, and aborts the process after a few runs that free nothing. */
const USABLE = 0.93;

/** How many more bytes the heap can safely take. */
export function heapRoom(): number {
  const v8 = require('node:v8') as typeof import('node:v8');
  const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
  // The limit counts three semi-spaces for young objects, where nothing can stay.
  return (limit - 3 * Math.min(2 ** 24, limit / 4)) * USABLE - used;
}

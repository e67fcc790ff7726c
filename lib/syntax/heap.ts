import { LimitError } from '../errors';

/** Small files never ask, and so neither pay for it nor fail for what the rest of the program holds. */
const FIRST_LOOK = 2 ** 23;
const LATER_LOOKS = 2 ** 19;

/** V8 aborts a process whose heap is full. Whatever makes objects in step with the input says so here first. */
export class Heap {
  private untilLook = FIRST_LOOK;

  constructor(private readonly hasRoom: (bytes: number) => boolean) {}

  /** `bytes` is a rough measure, which decides how often to look. */
  take(bytes: number, source: string): void {
    if ((this.untilLook -= bytes) > 0) return;
    this.untilLook = LATER_LOOKS;
    if (this.hasRoom(bytes)) return;
    const reason = 'this needs more memory than the process has left; raise `--max-old-space-size`, as in NODE_OPTIONS';
    throw new LimitError('HEAP_LIMIT', reason, { source });
  }
}

/** What one more element takes from a Map or a Set, which doubles at each power of two. */
export function growthOf({ size }: { readonly size: number }): number {
  return (size & (size - 1)) === 0 ? size * 56 : 0;
}

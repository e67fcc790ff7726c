import type { Task } from '../../task';
import { closing, flush, writeAll } from '../descriptors';
import { system } from '../system';

/** Overwrites a file without replacing it. If this fails, the caller writes the old bytes back in the same way. */
export function* writeInPlace(path: string, bytes: Uint8Array): Task<void> {
  const fd = yield* system.open(path, 'r+');
  yield* closing(fd, overwrite(fd, bytes));
}

function* overwrite(fd: number, bytes: Uint8Array): Task<void> {
  const { size } = yield* system.fstat(fd);
  // Growing comes first and shrinking last, so a full disk shows before any old byte is lost.
  yield* writeAll(fd, bytes.subarray(size), size);
  yield* writeAll(fd, bytes.subarray(0, size));
  if (bytes.length < size) yield* system.ftruncate(fd, bytes.length);
  yield* flush(fd);
}

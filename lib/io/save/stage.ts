import type { Task } from '../../task';
import { create, discard, flush, writeAll } from '../descriptors';
import { FORBIDDEN, tolerating } from '../failures';
import { temporaryPath } from '../lock/scratch';
import { system } from '../system';
import { inherit, modeOfNewFile } from './permissions';
import type { Plan } from './plan';

/** Puts the new bytes in a temporary file, ready for the rename. Undefined where a rename cannot serve. */
export function* stage(plan: Plan): Task<string | undefined> {
  const { old, real, bytes } = plan;
  const temporary = temporaryPath(real);
  function* fill(fd: number): Task<boolean> {
    if (old && !(yield* inherit({ fd, path: temporary }, real, old.stats))) return false;
    yield* writeAll(fd, bytes);
    // The old content may have come along with the attributes.
    if ((yield* system.fstat(fd)).size > bytes.length) yield* system.ftruncate(fd, bytes.length);
    yield* flush(fd);
    return true;
  }

  if (!old) {
    yield* create(temporary, yield* modeOfNewFile(plan), fill);
    return temporary;
  }
  // A rename would part the file from its other names.
  if (plan.inPlace || old.stats.nlink > 1) return undefined;
  if (yield* tolerating(FORBIDDEN, create(temporary, 0o600, fill))) return temporary;
  yield* discard(temporary);
  return undefined;
}

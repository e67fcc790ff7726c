import { dirname } from 'node:path';
import { sameBytes } from '../../encoding/bytes';
import type { Task } from '../../task';
import { closing, discard } from '../descriptors';
import { attempt, FORBIDDEN, hasCode, isHeldOpen, patiently, tolerating, UNSUPPORTED } from '../failures';
import { readFile } from '../read';
import { system } from '../system';
import { writeInPlace } from './in-place';
import type { Plan } from './plan';
import { stage } from './stage';

/** Windows cannot sync a folder, nor can some file systems, nor a user who may not list it. */
const NO_FOLDER_SYNC = [...UNSUPPORTED, ...FORBIDDEN, 'EISDIR', 'EBADF'];

/** One file's way from its old bytes to its new ones, and back if the save fails. */
export class Replacement {
  private temporary: string | undefined;
  private progress: 'untouched' | 'renamed' | 'overwritten' = 'untouched';

  constructor(readonly plan: Plan) {}

  *prepare(): Task<void> {
    this.temporary = yield* stage(this.plan);
  }

  *commit(): Task<void> {
    const { real, bytes } = this.plan;
    if (yield* this.rename()) {
      const fd = yield* tolerating(NO_FOLDER_SYNC, system.open(dirname(real), 'r'));
      if (fd !== undefined) yield* closing(fd, tolerating(NO_FOLDER_SYNC, system.fsync(fd)));
    } else {
      yield* this.tidy();
      this.progress = 'overwritten';
      yield* writeInPlace(real, bytes);
    }
  }

  /** Tells whether the file is as it was. */
  *undo(): Task<boolean> {
    yield* this.tidy();
    const { old, real } = this.plan;
    if (this.progress === 'untouched') return true;
    if (!old) return yield* discard(real);

    if (this.progress === 'renamed') {
      const reverse = new Replacement({ ...this.plan, bytes: old.bytes });
      if (yield* attempt(reverse.prepare())) yield* attempt(reverse.commit());
      yield* reverse.tidy();
      if (reverse.progress === 'renamed') return true;
    }
    yield* attempt(writeInPlace(real, old.bytes));
    return yield* holds(real, old.bytes);
  }

  /** False where the file must be written in place. */
  private *rename(): Task<boolean> {
    const { temporary, plan } = this;
    if (temporary === undefined) return false;
    try {
      yield* patiently(() => system.rename(temporary, plan.real));
    } catch (error) {
      // The codes are those of a mount point, as when Docker mounts a single file.
      if (plan.old && (hasCode(error, 'EBUSY', 'EXDEV') || isHeldOpen(error))) return false;
      throw error;
    }
    this.temporary = undefined;
    this.progress = 'renamed';
    return true;
  }

  private *tidy(): Task<void> {
    if (this.temporary !== undefined) yield* discard(this.temporary);
    this.temporary = undefined;
  }
}

function* holds(path: string, bytes: Uint8Array): Task<boolean> {
  try {
    const found = yield* readFile(path, bytes.length);
    return found !== undefined && sameBytes(found, bytes);
  } catch {
    return false;
  }
}

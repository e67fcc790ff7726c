import type { Stats } from 'node:fs';
import { dirname } from 'node:path';
import type { Task } from '../../task';
import { tolerating, UNSUPPORTED } from '../failures';
import { statIfAny } from '../paths';
import { system } from '../system';
import type { Plan } from './plan';

const NOT_PERMITTED = ['EPERM', 'EACCES', ...UNSUPPORTED];
const STICKY = 0o1000;

/** The mode to create a new file with, before the umask. A copy of a secret stays a secret. */
export function* modeOfNewFile(plan: Plan): Task<number> {
  let mode = 0o666;
  const folder = yield* system.stat(dirname(plan.real));
  for (const path of plan.derivedFrom) {
    const source = yield* statIfAny(path);
    if (!source || source.mode & 0o004) continue;
    // A new file takes our group or the folder's, depending on the system.
    const keepsGroup = source.gid === folder.gid && source.gid === process.getegid?.();
    mode &= keepsGroup && source.mode & 0o040 ? 0o660 : 0o600;
  }
  return mode;
}

/** Gives an open file the owner and mode of `old`, as far as we may. Tells whether it can then take its place. */
export function* inherit(fd: number, old: Stats, folder: string): Task<boolean> {
  let own = yield* system.fstat(fd);
  if (own.uid !== old.uid || own.gid !== old.gid) {
    // One at a time: a user may pass a file to a group of theirs, though not to another user.
    yield* tolerating(NOT_PERMITTED, system.fchown(fd, own.uid, old.gid));
    yield* tolerating(NOT_PERMITTED, system.fchown(fd, old.uid, old.gid));
    own = yield* system.fstat(fd);
  }
  const groupMatters = ((old.mode >> 3) & 0o7) !== (old.mode & 0o7);
  if (own.gid !== old.gid && groupMatters) return false;
  if (own.uid !== old.uid && (yield* system.stat(folder)).mode & STICKY) return false;

  const mode = old.mode & 0o7777;
  if ((own.mode & 0o7777) !== mode) yield* tolerating(UNSUPPORTED, system.fchmod(fd, mode));
  return true;
}

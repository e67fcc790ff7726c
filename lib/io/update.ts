import { invalidArgument } from '../errors';
import type { Disk } from '../sources/disk';
import type { File } from '../model/file';
import { openFile } from '../model/open';
import type { Options } from '../options';
import { runAsync, runSync, step, type Task } from '../task';
import { nodeDisk } from './disk';
import { nodeHost } from './host';
import { Lock } from './lock/lock';
import { writeFiles } from './save/write';

/**
 * Locks a file, loads it, calls `edit`, saves and unlocks, so that no other update or `git config` comes between.
 * Returns the paths that were written. If `edit` throws, its edits are not saved. With `loose` the file may be missing.
 */
export function update(path: string | URL, edit: (file: File) => unknown, options?: Options): string[] {
  return runSync(updating(path, edit, options));
}

/** The promise twin of `update`. The lock is held until the promise that `edit` returns has settled. */
export function updateAsync(path: string | URL, edit: (file: File) => unknown, options?: Options): Promise<string[]> {
  return runAsync(updating(path, edit, options));
}

function* updating(path: string | URL, edit: (file: File) => unknown, options: Options | undefined): Task<string[]> {
  if (typeof edit !== 'function') throw invalidArgument('an update needs a function that edits the file');
  const absolute = nodeDisk.absolute(path);
  const lock = yield* Lock.take(yield* nodeDisk.identify(absolute));
  try {
    const written = new Set<string>();
    const disk: Disk = {
      ...nodeDisk,
      *write(files): Task<void> {
        yield* writeFiles(files, lock);
        for (const each of files) written.add(each.path);
      },
    };
    const file = yield* openFile(absolute, options, { ...nodeHost, disk });
    yield* step(
      () => {
        refusePromise(edit(file));
        file.save();
      },
      async () => {
        await edit(file);
        await file.saveAsync();
      },
    );
    return [...written];
  } finally {
    yield* lock.release();
  }
}

function refusePromise(result: unknown): void {
  if (typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then !== 'function') return;
  // The error below is the one to act on; the abandoned promise must not crash the process with another.
  Promise.resolve(result).catch(() => undefined);
  throw invalidArgument('the function given to update returned a promise; use updateAsync');
}

import { ConflictError } from '../../errors';
import { runSync, step, type Task } from '../../task';
import { attempt, explaining, FORBIDDEN, hasCode, MISSING } from '../failures';
import { system } from '../system';
import { onExit } from './exit';
import { type Marker, placeMarker, readMarker } from './marker';
import { thisProcess } from './process';
import { isStale, recover, withdraw } from './recovery';
import { newToken, sweep, sweepOwn } from './scratch';

const LONGEST_WAIT_MS = 10_000;
const LONGEST_PAUSE_MS = 50;

/** The locks that this thread holds or is taking, by real path. Its other callers queue here, and spare the disk. */
const taken = new Map<string, Lock>();

/** git's own lock on a file: `FILE.lock`, beside the real path. */
export class Lock {
  private readonly path: string;
  private readonly marker: Marker = { ...thisProcess(), token: newToken() };
  private isOnDisk = false;
  private forgetExit: (() => Task<void>) | undefined;

  private constructor(private readonly file: string) {
    this.path = `${file}.lock`;
  }

  /** Waits a bounded time. Where no lock file can be made, as in a read-only folder, it goes on without one. */
  static *take(file: string): Task<Lock> {
    const lock = new Lock(file);
    const pause = patience();
    while (taken.has(file)) {
      // A blocking call would keep the holder from ever finishing.
      const canWait = yield* step(
        () => false,
        () => Promise.resolve(true),
      );
      if (!canWait || !(yield* pause()))
        throw lock.refusal('is held by a save or update in this process; let that end first');
    }
    taken.set(file, lock);
    lock.forgetExit = yield* onExit(() => runSync(lock.abandon()));
    try {
      yield* explaining(file, 'cannot be locked', lock.place(pause));
    } catch (error) {
      yield* lock.release();
      throw error;
    }
    if (lock.isOnDisk) yield* attempt(sweep(file));
    return lock;
  }

  covers(file: string): boolean {
    return taken.get(file) === this;
  }

  *release(): Task<void> {
    if (this.isOnDisk) yield* withdraw(this.path, this.marker);
    taken.delete(this.file);
    if (this.forgetExit) yield* this.forgetExit();
  }

  /** The process is ending. With the temporary files gone first, no link or rename that is under way can come after. */
  private *abandon(): Task<void> {
    yield* attempt(sweepOwn(this.file));
    yield* withdraw(this.path, this.marker);
    taken.delete(this.file);
  }

  private *place(pause: () => Task<boolean>): Task<void> {
    for (;;) {
      const holder = yield* readMarker(this.path);
      try {
        if (holder === 'absent' || (yield* this.evict(holder))) {
          this.isOnDisk = yield* placeMarker(this.file, this.path, this.marker);
          if (this.isOnDisk) return;
        }
      } catch (error) {
        if (hasCode(error, ...FORBIDDEN, ...MISSING, 'ENAMETOOLONG')) return;
        throw error;
      }
      if (!(yield* pause())) {
        const who = typeof holder === 'object' ? `process ${holder.pid} on ${holder.host}` : 'another program';
        throw this.refusal(`is held by ${who}; if that has ended, remove the lock file`);
      }
    }
  }

  private *evict(holder: Marker | 'foreign'): Task<boolean> {
    if (holder === 'foreign' || !(yield* isStale(this.path, holder))) return false;
    return yield* recover(this.file, this.path, holder, this.marker);
  }

  private refusal(reason: string): ConflictError {
    return new ConflictError('LOCKED', `the lock ${this.path} ${reason}`, { source: this.file });
  }
}

/** Pauses that grow, and are random so that rivals fall out of step. False once the time is up. */
function patience(): () => Task<boolean> {
  const start = process.uptime();
  let longest = 2;
  return function* pause(): Task<boolean> {
    if ((process.uptime() - start) * 1000 >= LONGEST_WAIT_MS) return false;
    longest = Math.min(longest * 2, LONGEST_PAUSE_MS);
    yield* system.sleep(1 + Math.random() * longest);
    return true;
  };
}

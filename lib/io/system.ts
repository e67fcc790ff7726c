import fs = require('node:fs');
import { step, type Task } from '../task';

type Callback<T> = (error: Error | null, result?: T) => void;

/** One system call in both its forms. Each looks its function up when it runs, so a wrapped `fs` is honoured. */
function call<T>(now: () => T, later: (done: Callback<T>) => void): Task<T> {
  const promised = (): Promise<T> =>
    new Promise((resolve, reject) => later((error, result) => (error ? reject(error) : resolve(result as T))));
  return step(now, promised);
}

/** The file system as Tasks. These throw Node's own errors; failures.ts turns them into ours. */
// prettier-ignore
export const system = {
  open: (path: string, flags: string, mode?: number): Task<number> =>
    call(() => fs.openSync(path, flags, mode), (done) => fs.open(path, flags, mode, done)),
  close: (fd: number): Task<void> =>
    call(() => fs.closeSync(fd), (done) => fs.close(fd, done)),
  read: (fd: number, into: Uint8Array): Task<number> =>
    call(() => fs.readSync(fd, into, 0, into.length, null), (done) => fs.read(fd, into, 0, into.length, null, done)),
  write: (fd: number, bytes: Uint8Array, at: number): Task<number> =>
    call(() => fs.writeSync(fd, bytes, 0, bytes.length, at), (done) => fs.write(fd, bytes, 0, bytes.length, at, done)),
  fsync: (fd: number): Task<void> =>
    call(() => fs.fsyncSync(fd), (done) => fs.fsync(fd, done)),
  ftruncate: (fd: number, length: number): Task<void> =>
    call(() => fs.ftruncateSync(fd, length), (done) => fs.ftruncate(fd, length, done)),
  fchmod: (fd: number, mode: number): Task<void> =>
    call(() => fs.fchmodSync(fd, mode), (done) => fs.fchmod(fd, mode, done)),
  chmod: (path: string, mode: number): Task<void> =>
    call(() => fs.chmodSync(path, mode), (done) => fs.chmod(path, mode, done)),
  fchown: (fd: number, uid: number, gid: number): Task<void> =>
    call(() => fs.fchownSync(fd, uid, gid), (done) => fs.fchown(fd, uid, gid, done)),
  fstat: (fd: number): Task<fs.Stats> =>
    call(() => fs.fstatSync(fd), (done) => fs.fstat(fd, done)),
  stat: (path: string): Task<fs.Stats> =>
    call(() => fs.statSync(path), (done) => fs.stat(path, done)),
  lstat: (path: string): Task<fs.Stats> =>
    call(() => fs.lstatSync(path), (done) => fs.lstat(path, done)),
  access: (path: string): Task<void> =>
    call(() => fs.accessSync(path, fs.constants.R_OK), (done) => fs.access(path, fs.constants.R_OK, done)),
  readdir: (path: string): Task<string[]> =>
    call(() => fs.readdirSync(path), (done) => fs.readdir(path, done)),
  readlink: (path: string): Task<string> =>
    call(() => fs.readlinkSync(path), (done) => fs.readlink(path, done)),
  realpath: (path: string): Task<string> =>
    call(() => fs.realpathSync.native(path), (done) => fs.realpath.native(path, done)),
  realpathByWalking: (path: string): Task<string> =>
    call(() => fs.realpathSync(path), (done) => fs.realpath(path, done)),
  statfs: (path: string): Task<fs.StatsFs> =>
    call(() => fs.statfsSync(path), (done) => fs.statfs(path, done)),
  link: (existing: string, path: string): Task<void> =>
    call(() => fs.linkSync(existing, path), (done) => fs.link(existing, path, done)),
  rename: (from: string, to: string): Task<void> =>
    call(() => fs.renameSync(from, to), (done) => fs.rename(from, to, done)),
  unlink: (path: string): Task<void> =>
    call(() => fs.unlinkSync(path), (done) => fs.unlink(path, done)),
  sleep: (milliseconds: number): Task<void> =>
    call(() => block(milliseconds), (done) => setTimeout(done, milliseconds, null)),
};

function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Loaded at first use: reading a file does not need it. */
export function os(): typeof import('node:os') {
  return require('node:os') as typeof import('node:os');
}

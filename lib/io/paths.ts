import fs = require('node:fs');
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { IniError, invalidArgument } from '../errors';
import type { Task } from '../task';
import { isFolderError, MISSING, tolerating, UNSUPPORTED } from './failures';
import { os, system } from './system';

export const LONGEST_PATH = 4096;
const MOST_LINKS = 40;
const GIT_FILE_IN_HOME = /^~[\\/]\.(?:git|config[\\/]git[\\/])/;

/** HOME wins on Windows too. Without it, git there prefers a roaming home folder to the profile. */
export function homeFolder(isForGit: boolean): string {
  const { HOME, HOMEDRIVE, HOMEPATH, USERPROFILE } = process.env;
  if (HOME || process.platform !== 'win32') return HOME || os().homedir();
  const roaming = isForGit && HOMEDRIVE && HOMEPATH && HOMEDRIVE + HOMEPATH;
  return roaming && fs.existsSync(roaming) ? roaming : USERPROFILE || os().homedir();
}

export function absolutePath(path: string | URL, kind: 'file' | 'folder' = 'file'): string {
  const given = typeof path === 'string' ? path : pathOfUrl(path);
  if (given === '') throw invalidArgument('the path is empty');
  if (typeof path === 'string' && looksLikeText(path)) {
    const reason = 'this looks like INI text, not a path; read text with parse(), or start a path with "./"';
    throw new IniError('TEXT_AS_PATH', reason);
  }
  const absolute = resolveWithHome(given, GIT_FILE_IN_HOME.test(given));
  if (kind === 'folder') return absolute;
  // Resolving drops the ending that makes this the name of a folder.
  if (['/', '/.', sep, `${sep}.`].some((ending) => given.endsWith(ending))) throw isFolderError(absolute + sep);
  return absolute;
}

export function resolveWithHome(path: string, isForGit: boolean): string {
  const isInHome = path === '~' || path.startsWith('~/') || path.startsWith(`~${sep}`);
  return resolve(isInHome ? join(homeFolder(isForGit), path.slice(1)) : path);
}

function pathOfUrl(url: URL): string {
  try {
    return (require('node:url') as typeof import('node:url')).fileURLToPath(url);
  } catch {
    throw invalidArgument('a path must be a string or a local file: URL');
  }
}

function looksLikeText(path: string): boolean {
  if (path.length > LONGEST_PATH || /[\n\r\0]/.test(path)) return true;
  // One line can be either, as `env=prod/app.ini` shows.
  const isSpelledAsLine = /^\s*\[[^\]]*\](?:\s|$)/.test(path) || /^[^/\\=]*(?:=|: )/.test(path);
  return isSpelledAsLine && !/^\S*\.(?:ini|cnf|cfg|conf)$/i.test(path) && !fs.existsSync(path);
}

export function statIfAny(path: string): Task<fs.Stats | undefined> {
  return tolerating(MISSING, system.stat(path));
}

/** Joins without tidying: where `..` follows a symlink, only the system knows what it means. */
export function joinAsWritten(folder: string, path: string): string {
  return isAbsolute(path) ? path : folder + sep + path;
}

/** Follows every symlink, even one to a file that does not exist yet. */
export function* realPath(path: string, linksLeft = MOST_LINKS): Task<string> {
  const real = yield* tolerating(MISSING, realPathOfExisting(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;

  const folder = yield* realPath(dirname(path), linksLeft);
  const entry = join(folder, basename(path));
  const target = yield* tolerating([...MISSING, 'EINVAL'], system.readlink(entry));
  if (target === undefined) return entry;
  if (linksLeft === 0) throw new IniError('ELOOP', 'too many symbolic links', { source: entry });
  return yield* realPath(joinAsWritten(folder, target), linksLeft - 1);
}

function* realPathOfExisting(path: string): Task<string> {
  // Windows cannot name the volume of some RAM disks and virtual drives.
  const native = yield* tolerating(['EISDIR', 'UNKNOWN', ...UNSUPPORTED], system.realpath(path));
  return native ?? (yield* system.realpathByWalking(path));
}

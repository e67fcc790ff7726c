import { isAbsolute, sep } from 'node:path';
import type { Warning } from '../../errors';
import type { Section } from '../../model/section';
import type { Task } from '../../task';
import { FORBIDDEN, tolerating } from '../failures';
import { splitHome } from '../includes/tilde';
import { realPath } from '../paths';
import { system } from '../system';
import type { FoundRepository } from './discovery';

/**
 * Why git would not use a repository that it came upon, whose settings can run programs. `readSafe` gives the `[safe]`
 * section of the sources that no repository can write.
 */
export function* distrustOf(repository: FoundRepository, readSafe: () => Task<Section>): Task<Warning | undefined> {
  const { gitDir, gitFile, worktree } = repository;
  const source = worktree ?? gitDir;
  const objection = (message: string): Warning => ({ code: 'UNTRUSTED_REPOSITORY', message, source, line: 1 });
  if (worktree === undefined && (yield* readSafe()).key('bareRepository').value() === 'explicit') {
    return objection('`safe.bareRepository` rules this repository out; name it in `gitDir` to trust it');
  }
  if (yield* ownsAll([gitFile, worktree, gitDir].filter((path) => path !== undefined))) return undefined;

  const listed = (yield* readSafe()).key('directory').values();
  // An empty value takes back those before it.
  for (const entry of listed.slice(listed.lastIndexOf('') + 1)) if (yield* covers(entry, source)) return undefined;
  return objection('another user owns this repository, so it is left out; list it in `safe.directory` to trust it');
}

function* ownsAll(paths: readonly string[]): Task<boolean> {
  const user = process.geteuid?.();
  // On Windows, Node cannot tell who owns a file.
  if (user === undefined) return true;
  const { SUDO_UID = '' } = process.env;
  const users = user === 0 && /^\d+$/.test(SUDO_UID) ? [user, Number(SUDO_UID)] : [user];
  for (const path of paths) if (!users.includes((yield* system.lstat(path)).uid)) return false;
  return true;
}

function* covers(entry: string, folder: string): Task<boolean> {
  if (entry === '*') return true;
  const inHome = entry.startsWith('~') ? yield* splitHome(entry) : undefined;
  const path = inHome ? inHome.home + inHome.rest : entry;
  if (!isAbsolute(path)) return false;
  const isPrefix = path.endsWith('/*');
  const real = yield* tolerating([...FORBIDDEN, 'ELOOP'], realPath(isPrefix ? path.slice(0, -1) : path));
  return real !== undefined && (isPrefix ? folder.startsWith(real.endsWith(sep) ? real : real + sep) : folder === real);
}

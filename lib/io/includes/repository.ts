import { basename, dirname, join, resolve } from 'node:path';
import type { IncludeContext } from '../../sources/disk';
import type { Task } from '../../task';
import { absolutePath, statIfAny } from '../paths';
import { readText } from '../read';

/** The git folder that conditions are judged against, if there is one. */
export function* gitDirOf({ gitDir, sourcePaths: [firstPath = ''] }: IncludeContext): Task<string | undefined> {
  if (gitDir !== undefined) return yield* followGitFile(absolutePath(gitDir));
  if (!['config', 'config.worktree'].includes(basename(firstPath))) return undefined;
  const folder = dirname(firstPath);
  // A bare repository or a submodule's folder can have any name.
  return basename(folder) === '.git' || (yield* statIfAny(headOf(folder))) ? folder : undefined;
}

/** In a linked worktree or a submodule, `.git` is a file that names the folder. */
function* followGitFile(path: string): Task<string> {
  const text = (yield* statIfAny(path))?.isFile() ? yield* readText(path) : undefined;
  return text?.startsWith('gitdir: ') ? resolve(dirname(path), text.slice('gitdir: '.length).trimEnd()) : path;
}

export function headOf(gitDir: string): string {
  return join(gitDir, 'HEAD');
}

/** Undefined when no branch is checked out. */
export function* branchOf(gitDir: string): Task<string | undefined> {
  const head = (yield* readText(headOf(gitDir))) ?? '';
  return /^ref:\s*refs\/heads\/(\S+)/.exec(head)?.[1];
}

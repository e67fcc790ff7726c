import { basename, dirname, join } from 'node:path';
import type { IncludeContext } from '../../sources/disk';
import type { Task } from '../../task';
import { joinAsWritten, realPath, resolveWithHome, statIfAny } from '../paths';
import { readText } from '../read';

export interface Repository {
  readonly gitDir: string;
  /** In a linked worktree or a submodule, `.git` is a file that names the folder. This is it, if it led us there. */
  readonly gitFile?: string;
}

/** What HEAD says in a repository that keeps its references in a reftable. */
export const REFTABLE_BRANCH = '.invalid';

/** The repository that conditions are judged against, if there is one. */
export function* repositoryOf({ gitDir, sourcePaths }: IncludeContext): Task<Repository | undefined> {
  if (gitDir !== undefined) return yield* repositoryAt(resolveWithHome(gitDir, true));
  // A linked worktree shares the `config` of the main one, so its own file says more.
  for (const name of ['config.worktree', 'config']) {
    for (const folder of sourcePaths.filter((path) => basename(path) === name).map((path) => dirname(path))) {
      // A bare repository or a submodule's folder can have any name.
      if (basename(folder) === '.git' || (yield* statIfAny(headOf(folder)))) return { gitDir: folder };
    }
  }
  return undefined;
}

/** Takes a git folder, or the `.git` file that names one. */
export function* repositoryAt(path: string): Task<Repository> {
  const text = (yield* statIfAny(path))?.isFile() ? yield* readText(path) : undefined;
  if (!text?.startsWith('gitdir: ')) return { gitDir: path };
  const named = joinAsWritten(dirname(path), text.slice('gitdir: '.length).trimEnd());
  return { gitDir: yield* realPath(named), gitFile: path };
}

export function headOf(gitDir: string): string {
  return join(gitDir, 'HEAD');
}

/** Undefined when no branch is checked out. */
export function* branchOf(gitDir: string): Task<string | undefined> {
  const head = (yield* readText(headOf(gitDir))) ?? '';
  return /^ref:\s*refs\/heads\/(\S+)/.exec(head)?.[1];
}

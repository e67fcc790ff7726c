import { basename, dirname, join } from 'node:path';
import { git } from '../../dialects/git/dialect';
import type { Task } from '../../task';
import { joinAsWritten, realPath } from '../paths';
import { readText } from '../read';
import type { Repository } from './repository';
import { setupOf } from './setup';

/** The folder that a repository is checked out in. Undefined for a bare one. */
export function* worktreeOf({ gitDir, gitFile }: Repository): Task<string | undefined> {
  // A linked worktree's git folder names the `.git` file that leads to it.
  const backLink = (yield* readText(join(gitDir, 'gitdir')))?.trimEnd();
  if (backLink) return dirname(gitFile ?? (yield* realPath(joinAsWritten(gitDir, backLink))));

  const setup = yield* setupOf([join(gitDir, 'config'), join(gitDir, 'config.worktree')]);
  if (git.literals.bool(setup.get('core.bare') ?? 'false')) return undefined;
  const configured = setup.get('core.worktree');
  if (configured) return yield* realPath(joinAsWritten(gitDir, configured));
  const entry = gitFile ?? gitDir;
  return basename(entry) === '.git' ? dirname(entry) : undefined;
}

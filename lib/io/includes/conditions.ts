import { dirname, isAbsolute, sep } from 'node:path';
import type { IncludeCondition } from '../../dialects/dialect';
import type { Origin, Warning } from '../../errors';
import type { IncludeContext } from '../../sources/disk';
import type { Task } from '../../task';
import { realPath } from '../paths';
import { branchOf, headOf, REFTABLE_BRANCH, repositoryOf } from './repository';
import { splitHome } from './tilde';
import { escapeGlob, wildmatch } from './wildmatch';
import { worktreeOf } from './worktree';

export interface Verdict {
  readonly holds: boolean;
  /** The files that could change the answer. */
  readonly consulted: readonly string[];
  readonly warnings?: readonly Warning[];
}

/** Judges an `includeIf` as git does. */
export function* judge({ on, isCaseless, pattern }: IncludeCondition, context: IncludeContext): Task<Verdict> {
  if (on === 'remoteUrl') return { holds: context.remoteUrls?.some(wildmatch(pattern)) ?? true, consulted: [] };

  const repository = yield* repositoryOf(context);
  if (!repository) return { holds: false, consulted: [] };
  if (on === 'branch') return yield* judgeBranch(pattern, repository.gitDir, context.origin);

  const folder = on === 'worktree' ? yield* worktreeOf(repository) : repository.gitDir;
  const lacksBase = pattern.startsWith('./') && !isAbsolute(context.origin.source);
  if (folder === undefined || lacksBase) return { holds: false, consulted: [] };
  const matches = wildmatch(withContents(yield* anchored(pattern, context.origin.source)), isCaseless);
  return { holds: [yield* realPath(folder), folder].map(withSlashes).some(matches), consulted: [] };
}

function* judgeBranch(pattern: string, gitDir: string, origin: Origin): Task<Verdict> {
  const branch = yield* branchOf(gitDir);
  const consulted = [headOf(gitDir)];
  if (branch === REFTABLE_BRANCH) {
    const message =
      'the repository keeps its branch in a reftable, which inikeep cannot read, so this include is skipped';
    return { holds: false, consulted, warnings: [{ ...origin, code: 'BRANCH_UNKNOWN', message }] };
  }
  return { holds: branch !== undefined && wildmatch(withContents(pattern))(branch), consulted };
}

function* anchored(pattern: string, includingFile: string): Task<string> {
  const inHome = pattern.startsWith('~') ? yield* splitHome(pattern) : undefined;
  if (inHome) return below(yield* realPath(inHome.home), inHome.rest);
  if (pattern.startsWith('./')) return below(dirname(yield* realPath(includingFile)), pattern.slice(1));
  return isAbsolute(pattern) ? pattern : `**/${pattern}`;
}

function below(folder: string, rest: string): string {
  return escapeGlob(withSlashes(folder).replace(/\/$/, '')) + rest;
}

function withContents(pattern: string): string {
  return pattern.endsWith('/') ? `${pattern}**` : pattern;
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

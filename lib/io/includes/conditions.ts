import { dirname, isAbsolute, sep } from 'node:path';
import type { IncludeCondition } from '../../dialects/dialect';
import type { IncludeContext } from '../../sources/disk';
import type { Task } from '../../task';
import { realPath } from '../paths';
import { branchOf, gitDirOf, headOf } from './repository';
import { splitHome } from './tilde';
import { escapeGlob, wildmatch } from './wildmatch';

export interface Verdict {
  readonly holds: boolean;
  /** The files that could change the answer. */
  readonly consulted: readonly string[];
}

/** Judges an `includeIf` as git does. */
export function* judge({ on, isCaseless, pattern }: IncludeCondition, context: IncludeContext): Task<Verdict> {
  if (on === 'remoteUrl') return { holds: context.remoteUrls?.some(wildmatch(pattern)) ?? true, consulted: [] };

  const gitDir = yield* gitDirOf(context);
  if (gitDir === undefined || on === 'worktree') return { holds: false, consulted: [] };
  if (on === 'branch') {
    const branch = yield* branchOf(gitDir);
    return { holds: branch !== undefined && wildmatch(withContents(pattern))(branch), consulted: [headOf(gitDir)] };
  }
  const matches = wildmatch(withContents(yield* anchored(pattern, context.origin.source)), isCaseless);
  return { holds: [yield* realPath(gitDir), gitDir].map(withSlashes).some(matches), consulted: [] };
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

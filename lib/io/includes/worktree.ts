import { basename, dirname, join } from 'node:path';
import { git } from '../../dialects/git/dialect';
import { UTF8 } from '../../encoding/unicode';
import { Document } from '../../syntax/document';
import { Journal } from '../../syntax/journal';
import type { Task } from '../../task';
import { joinAsWritten, realPath } from '../paths';
import { readText } from '../read';
import type { Repository } from './repository';

/** The folder that a repository is checked out in. Undefined for a bare one. */
export function* worktreeOf({ gitDir, gitFile }: Repository): Task<string | undefined> {
  // A linked worktree's git folder names the `.git` file that leads to it.
  const backLink = (yield* readText(join(gitDir, 'gitdir')))?.trimEnd();
  if (backLink) return dirname(gitFile ?? (yield* realPath(joinAsWritten(gitDir, backLink))));

  const core = yield* coreSettings(gitDir);
  if (git.literals.bool(core.get('bare') ?? 'false')) return undefined;
  const configured = core.get('worktree');
  if (configured) return yield* realPath(joinAsWritten(gitDir, configured));
  const entry = gitFile ?? gitDir;
  return basename(entry) === '.git' ? dirname(entry) : undefined;
}

/** git takes these from the repository's own files, and follows no include for them. */
function* coreSettings(gitDir: string): Task<Map<string, string>> {
  const settings = new Map<string, string>();
  const syntax = git.syntax(git.defaults);
  for (const name of [join(gitDir, 'config'), join(gitDir, 'config.worktree')]) {
    const document = new Document((yield* readText(name)) ?? '', {
      name,
      syntax,
      encoding: UTF8,
      journal: new Journal(),
    });
    let isInCore = false;
    for (const item of document.items()) {
      if (item.kind === 'header') isInCore = syntax.foldSection(item.name) === 'core';
      if (isInCore && item.isKey) settings.set(syntax.foldKey(item.name), item.kind === 'flag' ? 'true' : item.value);
    }
  }
  return settings;
}

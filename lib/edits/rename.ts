import { EditError, NotFoundError, quoted } from '../errors';
import type { KeyRecord } from '../lookup/key-record';
import type { SectionRecord } from '../lookup/section-record';
import type { Workspace } from '../lookup/workspace';
import { changeHeaderName } from '../syntax/splice-header';
import { changeKeyName } from '../syntax/splice-key';
import { refuseSecondColonLine } from './colon-names';
import { allowRawSection, isRaw } from './grammar';
import { isNumbered } from './lines';
import { isListLine, listName } from './list-lines';
import { refuseNumberedName } from './numbered';
import { refuseRescoping } from './scopes';
import { touch, touchKeys } from './transaction';

export function renameKey(workspace: Workspace, key: KeyRecord, typed: string): void {
  const { settings, reader } = workspace;
  const { section, lines, name: oldName } = key;
  const name = settings.syntax.foldKey(typed);
  const place = `section ${quoted(section.name)}`;
  if (lines.length === 0) throw new NotFoundError('NO_KEY', `${place} has no key ${quoted(oldName)} of its own`);
  if (name !== oldName && section.find(name))
    throw new EditError('NAME_TAKEN', `${place} already has key ${quoted(name)}`);
  refuseNumberedName(settings, name);
  if (name !== oldName) refuseSecondColonLine(section, typed);

  const renumbers = lines.some((line) => isNumbered(workspace, line));
  if (renumbers && name === oldName) return;
  for (const line of new Set(lines)) {
    touch(workspace, line, section.name);
    changeKeyName(line, isListLine(settings, line) ? listName(settings, typed) : typed);
    touch(workspace, line, section.name);
  }
  if (name !== oldName) {
    section.renameKey(key, name);
    reader.journal.record(() => section.renameKey(key, oldName));
  }
  if (renumbers) section.forgetKeys();
}

export function renameSection(workspace: Workspace, section: SectionRecord, typed: string): void {
  const { index, settings, reader } = workspace;
  const { name: oldName } = section;
  const name = settings.foldSection(typed);
  if (section.isTop || name === settings.topName) {
    throw new EditError(
      'UNSPELLABLE',
      'the section of the keys above the first header cannot be renamed, or renamed to',
    );
  }
  if (!section.exists) throw new NotFoundError('NO_SECTION', `there is no section ${quoted(oldName)}`);
  if (name !== oldName && index.count(name) > 0 && !settings.splitsRepeatsOf(name)) {
    throw new EditError('NAME_TAKEN', `there is already a section ${quoted(name)}`);
  }

  refuseRescoping(section, name);
  if (isRaw(settings, oldName)) allowRawSection(workspace, typed);
  for (const header of new Set(section.headers)) changeHeaderName(header, typed);
  if (name === oldName) return;
  touchKeys(workspace, section, oldName);
  touchKeys(workspace, section, name);
  index.rename(section, name);
  reader.journal.record(() => index.rename(section, oldName));
}

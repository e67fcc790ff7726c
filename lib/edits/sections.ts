import { EditError, NotFoundError, quoted } from '../errors';
import { commentOf, setComment } from '../syntax/splice-comment';
import { changeBody, removeBlock, renameHeader } from '../syntax/splice-header';
import { allowRawSection, isRaw } from './grammar';
import { removeLines } from './lines';
import { addHeader, headOf } from './placement';
import type { SectionRecord } from '../lookup/section-record';
import type { Workspace } from '../lookup/workspace';

/** The section of a name, made if it is missing, or if each header is a section of its own. */
export function createSection(workspace: Workspace, typed: string): SectionRecord {
  const { index, settings } = workspace;
  return settings.foldSection(typed) === settings.topName ? index.top : sectionOfNewHeader(workspace, typed);
}

/** The section that one more header of this name would open. The header is written if the section needs it. */
export function sectionOfNewHeader(workspace: Workspace, typed: string): SectionRecord {
  const { index, settings } = workspace;
  const name = settings.foldSection(typed);
  const record = index.record(name, workspace.splitsRepeatsOf(name) ? index.count(name) : 0);
  record.spelling = typed;
  if (record.runs.length === 0) addHeader(record);
  return record;
}

export function deleteSection(record: SectionRecord): void {
  const { index } = record.workspace;
  touchKeys(record, record.name);
  const headers = new Set(record.headers);
  if (record.isTop) {
    // From the last, so that numbered keys keep their names until they go.
    for (const slot of record.keys().toReversed()) removeLines(slot, slot.lines);
  }
  for (const header of headers) removeBlock(header);
  if (record.isTop) index.rebuild();
  else index.remove(record);
}

export function renameSection(record: SectionRecord, typed: string): void {
  const { workspace, name: oldName } = record;
  const { index, settings } = workspace;
  const name = settings.foldSection(typed);
  if (record.isTop || name === settings.topName) {
    throw new EditError(
      'UNSPELLABLE',
      'the section of the keys above the first header cannot be renamed, or renamed to',
    );
  }
  if (!record.exists) throw new NotFoundError('NO_SECTION', `there is no section ${quoted(oldName)}`);
  if (name !== oldName && index.count(name) > 0 && !workspace.splitsRepeatsOf(name)) {
    throw new EditError('NAME_TAKEN', `there is already a section ${quoted(name)}`);
  }

  if (isRaw(workspace, oldName)) allowRawSection(workspace, typed);
  for (const header of new Set(record.headers)) renameHeader(header, typed);
  if (name === oldName) return;
  touchKeys(record, oldName);
  touchKeys(record, name);
  index.rename(record, name);
  workspace.reader.journal.record(() => index.rename(record, oldName));
}

/** The last comment that any of a section's headers has. */
export function sectionComment(record: SectionRecord): string {
  return record.headers.map(commentOf).findLast((comment) => comment !== '') ?? '';
}

export function setSectionComment(record: SectionRecord, comment: string): void {
  if (sectionComment(record) === comment) return;
  const { stack } = record.workspace;
  const commented = record.headers.filter((header) => commentOf(header) !== '');
  // No override can take a comment away, so clearing acts on every source, as deleting does.
  if (comment === '') return commented.forEach((header) => setComment(header, ''));

  const last = commented.at(-1);
  const header = last && !stack.isBase(stack.layerOf(last)) ? last : headOf(record);
  if (header.kind === 'top') {
    throw new EditError('UNSPELLABLE', `section ${quoted(record.name)} has no header to comment on; comment on a key`);
  }
  setComment(header, comment);
}

/** The bodies under a section's headers in the last source that has any, joined. */
export function bodyOf({ headers }: SectionRecord): string {
  const source = headers.at(-1)?.document;
  return headers.flatMap(({ document, value }) => (document === source && value !== '' ? value : [])).join('\n');
}

export function setBody(record: SectionRecord, body: string): void {
  allowRawSection(record.workspace, record.runs[0]?.head.name ?? record.spelling);
  if (record.exists && bodyOf(record) === body) return;
  const head = headOf(record);
  const header = head.kind === 'top' ? addHeader(record) : head;
  const { headers } = record;
  const fromHome = headers.slice(headers.findIndex(({ document }) => document === header.document));
  for (const [at, each] of fromHome.entries())
    changeBody(each, fromHome[at + 1]?.document === each.document ? '' : body);
}

function touchKeys(record: SectionRecord, name: string): void {
  const { workspace } = record;
  if (!workspace.settings.dialect.includes?.concerns(name)) return;
  for (const { lines } of record.keys()) for (const line of lines) workspace.touch(line, name);
}

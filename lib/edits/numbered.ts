import { EditError, quoted } from '../errors';
import { type KeyRecord, NUMBERED } from '../lookup/key-record';
import type { SectionRecord } from '../lookup/section-record';
import type { Workspace } from '../lookup/workspace';
import type { Settings } from '../settings/settings';
import { insertKey, type KeyValue } from '../syntax/splice-key';
import { headOf, lastKeyUnder } from './placement';

/** Adds a `-` key, and returns the record of its number. */
export function addNumbered(workspace: Workspace, section: SectionRecord, value: KeyValue): KeyRecord {
  const head = headOf(workspace, section);
  section.ensureIndexed();
  const line = insertKey(lastKeyUnder(head, section), NUMBERED, value, section.hasHeader);
  const { numbered, runs } = section;
  let key: KeyRecord | undefined;
  if (
    numbered &&
    (runs.length === 1 || (head === runs.at(-1)?.head && workspace.settings.dialect.numbering === 'section'))
  ) {
    key = section.key(`#${numbered.push(line)}`);
    section.forgetOrder();
  } else {
    section.forgetKeys();
    key = section.keys().find(({ lines }) => lines.includes(line));
  }
  if (key?.lines.length === 1) return key;
  const reason = `the next number in section ${quoted(section.name)} is taken by a key elsewhere in it`;
  throw new EditError('NAME_TAKEN', reason, { source: line.document.name });
}

export function refuseNumberedName({ dialect }: Settings, name: string): void {
  if (name !== NUMBERED || !dialect.numbering) return;
  throw new EditError('UNSPELLABLE', 'key "-" counts up as "#1", "#2"; add the next one with newKey');
}

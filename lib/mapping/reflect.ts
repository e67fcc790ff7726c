import { invalidArgument } from '../errors';
import type { Key } from '../model/key';
import type { Section } from '../model/section';
import { isRecord } from './is-record';
import type { Members } from './field';
import type { Layout } from './layout';
import type { Slot } from './slot';
import { SlotFinder } from './slot-finder';

/** Edits the file until it says what `value` does. The caller undoes the edits if this throws. */
export function reflect(layout: Layout, section: Section, members: Members | undefined, value: unknown): void {
  if (!isRecord(value)) throw invalidArgument('reflectFrom takes an object');

  // Judged before any edit, so that a key which follows a changed one, by `%(name)s` or inheritance, goes on following.
  const unchanged = new Map<Key, Slot['wanted']>();
  for (const slot of new SlotFinder(layout, false).inObject(section, members, value)) {
    if (slot.key.exists && slot.isSatisfied()) unchanged.set(slot.key, slot.wanted);
  }

  const changed: Slot[] = [];
  for (const slot of new SlotFinder(layout, true).inObject(section, members, value)) {
    if (unchanged.has(slot.key) && unchanged.get(slot.key) === slot.wanted) continue;
    slot.write();
    changed.push(slot);
  }

  // A key that was left out may since have come to inherit a value.
  for (const slot of changed) if (!slot.isSatisfied()) slot.write();
  const failed = changed.find((slot) => !slot.isSatisfied());
  if (failed) throw failed.refusal('would not read back as the value given');
}

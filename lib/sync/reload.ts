import type { Task } from '../task';
import { valueOf } from '../lookup/key-record';
import { lineInForce } from '../lookup/inheritance';
import type { SectionRecord } from '../lookup/section-record';
import { bodyOf } from '../edits/sections';
import { inputsOf, type Source } from '../sources/source';
import type { Stack } from '../sources/stack';
import type { Workspace } from '../lookup/workspace';

/** A key that a reload changed. If only its shadows or nested values did, `before` equals `after`. */
export interface Change {
  /** The name of the section. */
  readonly section: string;
  /** The name of the key. It is empty for the body of a raw section. */
  readonly key: string;
  /** What `value()` gave; undefined for a new key. */
  readonly before: string | undefined;
  /** What `value()` gives; undefined for a removed key. */
  readonly after: string | undefined;
}

interface Reading {
  readonly value: string;
  /** Everything else that can be read from the key. */
  readonly rest: string;
}

/** @internal */
export function* append(workspace: Workspace, sources: readonly (Source | readonly Source[])[]): Task<void> {
  const added = inputsOf(sources.flat(), workspace.host.disk);
  const { inputs, shelf } = workspace.stack;
  workspace.adopt(yield* workspace.loader([...inputs, ...added], new Map(shelf)).load());
}

/** @internal */
export function* reload(workspace: Workspace): Task<Change[]> {
  return replaceStack(workspace, yield* workspace.loader(workspace.stack.inputs, new Map()).load());
}

/** @internal */
export function replaceStack(workspace: Workspace, stack: Stack): Change[] {
  const before = snapshot(workspace);
  workspace.adopt(stack);
  workspace.watchWarnings = [];
  workspace.layout = undefined;
  const after = snapshot(workspace);

  const changes: Change[] = [];
  for (const record of new Set([...before.keys(), ...after.keys()])) {
    const [old, current] = [before.get(record), after.get(record)];
    for (const key of new Set([...(old?.keys() ?? []), ...(current?.keys() ?? [])])) {
      const [was, is] = [old?.get(key), current?.get(key)];
      if (was?.value === is?.value && was?.rest === is?.rest) continue;
      changes.push({ section: record.name, key, before: was?.value, after: is?.value });
    }
  }
  return changes;
}

function snapshot({ index }: Workspace): Map<SectionRecord, Map<string, Reading>> {
  return new Map(index.all().map((record) => [record, readingsOf(record)]));
}

function readingsOf(record: SectionRecord): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  const body = bodyOf(record);
  if (body !== '') readings.set('', { value: body, rest: '' });
  for (const slot of record.keys()) {
    const line = lineInForce(slot);
    if (!line) continue;
    const isPlain = slot.first === slot.last && line.nested.length === 0;
    const rest = isPlain ? '' : JSON.stringify([slot.lines.map(valueOf), line.nested]);
    readings.set(slot.name, { value: valueOf(line), rest });
  }
  return readings;
}

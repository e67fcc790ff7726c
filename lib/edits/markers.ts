import { EditError, quoted } from '../errors';
import type { KeyRecord } from '../lookup/key-record';
import type { Workspace } from '../lookup/workspace';
import { type Item, valueOf } from '../syntax/item';
import { addMarkers, removeMarkers } from '../syntax/splice-marker';
import { examplesOf, exampleValue, likeliest, noteComments, putKeyAt } from './examples';
import { enter, isNumbered, removeLines } from './lines';
import { refuseOddShadows } from './values';

export function commentedValues(workspace: Workspace, key: KeyRecord): string[] {
  return examplesOf(workspace, key).map(exampleValue);
}

/** Makes comments of a key's lines: all of them, or those with a value. Tells whether there was one. */
export function commentOut(workspace: Workspace, key: KeyRecord, value: string | undefined): boolean {
  const lines = value === undefined ? key.lines : key.linesWith(value);
  const hasLines = lines.length > 0;
  removeLines(workspace, key, lines, (line) =>
    noteComments(workspace, addMarkers(line, workspace.settings.grammar), line),
  );
  return hasLines;
}

/** Brings a commented-out line of a key into force. Tells whether there was one that would change anything. */
export function uncomment(workspace: Workspace, key: KeyRecord, value: string | undefined): boolean {
  const { settings } = workspace;
  const example = likeliest(examplesOf(workspace, key, value));
  if (!example) return false;
  const text = exampleValue(example);
  const { lineInForce, section } = key;
  // So that a program may run twice.
  if (settings.hasShadows ? key.hasValue(text) : lineInForce && valueOf(lineInForce) === text) return false;

  const { head, layer } = example.run;
  const refusal = (code: string, reason: string): EditError =>
    new EditError(code, `cannot uncomment key ${quoted(key.name)}: ${reason}`, { source: layer.document.name });
  if (head.kind === 'top' && !settings.dialect.allowsTopKeys)
    throw refusal('UNSPELLABLE', 'it stands above the first header');
  if (settings.dialect.repeats === 'forbidden' && key.lines.some(({ document }) => document === layer.document)) {
    throw refusal(
      'NAME_TAKEN',
      `it is set already, and the ${settings.dialectName} dialect forbids a repeat; comment that line out first`,
    );
  }

  const line = putKeyAt(example, removeMarkers);
  example.isTaken = true;
  const at =
    isNumbered(workspace, line) || (key.first && layer.included.size > 0) ? undefined : positionAmong(key, line);
  enter(workspace, key, at ?? 0, line);
  if (at === undefined) section.forgetKeys();
  refuseOddShadows(workspace, key.recordAt());
  return true;
}

/** Where a new line acts among its key's lines, if one of them stands under the same header. */
function positionAmong(key: KeyRecord, line: Item): number | undefined {
  if (!key.first) return 0;
  const { syntax } = line.document;
  const isOwn = (item: Item): boolean => item.isKey && syntax.foldKey(item.name) === key.name;
  const within = (item: Item | undefined): Item | undefined => (item?.kind === 'header' ? undefined : item);
  let [upper, lower] = [within(line.previous), within(line.next)];
  for (; upper || lower; [upper, lower] = [within(upper?.previous), within(lower?.next)]) {
    if (upper && isOwn(upper)) return key.lines.lastIndexOf(upper) + 1;
    if (lower && isOwn(lower)) return key.lines.indexOf(lower);
  }
  return undefined;
}

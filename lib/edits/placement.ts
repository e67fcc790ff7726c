import { EditError, quoted } from '../errors';
import { below, type Item } from '../syntax/item';
import { appendHeader } from '../syntax/splice-header';
import type { SectionRecord } from '../lookup/section-record';
import type { Layer } from '../sources/stack';

/** The layer that takes a section's new lines: the target, unless a header there would start another section. */
export function homeOf(record: SectionRecord): Layer {
  const { workspace, runs, name } = record;
  const { stack } = workspace;
  if (record.isTop || !workspace.splitsRepeatsOf(name)) return stack.target;
  const own = runs.find(({ layer }) => layer.part.kind !== 'data');
  if (own) return editable(own.layer, record, '`allowNonUniqueSections` keeps its sections apart');
  return runs[0] && workspace.index.count(name) > 1 ? runs[0].layer : stack.target;
}

/** For an edit that no override can stand for. It is made in place, unless the files under the target would change. */
export function editable(layer: Layer, record: SectionRecord, why: string): Layer {
  const { stack } = record.workspace;
  if (!stack.isBase(layer) || stack.target.part.kind !== 'file') return layer;
  const reason = `cannot override ${layer.part.document.name} in section ${quoted(record.name)}, because ${why}`;
  throw new EditError('CANNOT_OVERRIDE', `${reason}; load that source alone to edit it`, {
    source: stack.target.part.document.name,
  });
}

/** The last header of a section in its home, or the top of the document. A missing header is added. */
export function headOf(record: SectionRecord): Item {
  const home = homeOf(record);
  const takesTopKeys = home.part.kind === 'data' || record.workspace.settings.dialect.allowsTopKeys;
  const run = record.runs.findLast(
    ({ layer, head }) => layer === home && (head.kind === 'header' || (head.kind === 'top' && takesTopKeys)),
  );
  return run?.head ?? addHeader(record);
}

/** Adds a header for a section at the end of the target. */
export function addHeader(record: SectionRecord): Item {
  const { workspace, name } = record;
  const { index, stack, settings } = workspace;
  const { document } = stack.target.part;
  if (record.isTop && settings.dialect.topSection === '') {
    const reason = `a ${settings.dialectName} file cannot have keys outside a section; name one`;
    throw new EditError('UNSPELLABLE', reason, { source: document.name });
  }
  if (record.runs.length === 0 && index.count(name) > 0 && !workspace.splitsRepeatsOf(name)) {
    const reason = `a second section ${quoted(name)} needs \`allowNonUniqueSections\``;
    throw new EditError('NEEDS_OPTION', reason, { source: document.name });
  }
  const spelling = record.isTop ? settings.dialect.topSection : (record.runs[0]?.head.name ?? record.spelling);
  const header = appendHeader(document, spelling);
  index.addHeader(record, header, stack.target);
  return header;
}

/** The last key under a header, or the header itself. */
export function lastKeyUnder(head: Item, record: SectionRecord): Item {
  const { growth } = record;
  let last = growth?.head === head && growth.last.next ? growth.last : head;
  for (let item = below(last); item.kind !== 'header' && item.kind !== 'bottom'; item = below(item)) {
    if (item.isKey) last = item;
  }
  record.growth = { head, last };
  return last;
}

import { dialectOfPath } from '../dialects/table';
import { EditError, ParseError, quoted, reasonOf } from '../errors';
import { Document } from '../syntax/document';
import type { Item } from '../syntax/item';
import type { Syntax } from '../syntax/syntax';
import { Settings } from '../settings/settings';

/** Refuses to save a document under a name whose owner would read it otherwise, unless the caller chose the dialect. */
export function checkDestination(document: Document, settings: Settings, path: string): void {
  const dialect = dialectOfPath(path);
  if (settings.options.dialect !== undefined || dialect === 'ini' || dialect === settings.dialectName) return;
  const misreading = firstMisreading(document, new Settings(undefined, path).syntax);
  if (!misreading) return;
  const reason = `a file of this name is read by ${dialect} rules, and ${misreading.reason}`;
  const remedy = `pass \`dialect: '${dialect}'\` when you make the File, or '${settings.dialectName}' to save it as it is`;
  throw new EditError('WRONG_DIALECT', `${reason}; ${remedy}`, { source: path, line: misreading.line });
}

function firstMisreading(ours: Document, syntax: Syntax): { line: number; reason: string } | undefined {
  let theirs: Document;
  try {
    theirs = new Document(ours.text, { ...ours, syntax });
  } catch (error) {
    if (error instanceof ParseError) return { line: error.line, reason: `they reject this line (${reasonOf(error)})` };
    throw error;
  }
  const meaningOf = ({ kind, name, value }: Item): unknown =>
    kind === 'header' ? syntax.foldSection(name) : [kind, syntax.foldKey(name), value];
  const [meant, read] = [statementsByLine(ours), statementsByLine(theirs)];
  for (const line of new Set([...meant.keys(), ...read.keys()])) {
    const [ourItems = [], theirItems = []] = [meant.get(line), read.get(line)];
    const [first] = ourItems;
    // A template may hold lines that are meant for the owner alone, such as `!include`.
    const isPassedOn =
      first?.kind === 'skipped' || (first?.backing === ours.table && theirItems[0]?.kind === 'directive');
    if (isPassedOn || JSON.stringify(ourItems.map(meaningOf)) === JSON.stringify(theirItems.map(meaningOf))) continue;
    const subject = first ? `${first.isKey ? 'key' : 'section'} ${quoted(first.name)}` : 'this line';
    return { line, reason: `they read ${subject} otherwise` };
  }
  return undefined;
}

function statementsByLine(document: Document): Map<number, Item[]> {
  const byLine = new Map<number, Item[]>();
  for (const item of document.items()) {
    if (item === document.top || item === document.bottom) continue;
    const { line } = document.originOf(item);
    byLine.set(line, [...(byLine.get(line) ?? []), item]);
  }
  return byLine;
}

import { EditError, type Origin, quoted } from '../errors';
import type { MappingContext, Occurrence } from './mapper';
import { expandedValueOf, findKey, lineInForce, unexpandable } from '../lookup/inheritance';
import type { Workspace } from '../lookup/workspace';

export function mappingContext(workspace: Workspace): MappingContext {
  const { settings } = workspace;
  const { children, options } = settings;
  return {
    file: workspace.file,
    literals: settings.dialect.literals,
    nameMapper: options.nameMapper,
    occurrences({ slot }): Occurrence[] {
      const owner = findKey(slot.record, slot.name);
      if (!owner) return [];
      return owner.lines.map((line) => ({
        text: expandedValueOf(line, owner, slot.record),
        // Only on demand, because lines are counted afresh after each edit.
        get origin(): Origin {
          return line.document.originOf(line);
        },
        isData: workspace.stack.isData(line),
        isInSourceInForce: line.document === lineInForce(owner)?.document,
      }));
    },
    literal({ slot }, text): string {
      const literal = unexpandable(text, slot);
      if (literal !== undefined && (options.valueMapper?.(literal) ?? literal) === literal) return literal;
      const cause = literal === undefined ? '`interpolation`' : '`valueMapper`';
      throw new EditError(
        'UNSPELLABLE',
        `the value of key ${quoted(slot.name)} would be changed by ${cause} when read`,
      );
    },
    childName: (parent, child) => children.join(settings.foldSection(parent), child),
    childPart: (parent, name) => children.cut(settings.foldSection(parent), settings.foldSection(name)),
    headersOf({ record: { headers } }): Origin[] {
      const repeated = headers.find((header, at) => headers[at + 1]?.document === header.document);
      const merged = repeated ? headers.filter(({ document }) => document === repeated.document) : headers.slice(-1);
      return merged.map((header) => header.document.originOf(header));
    },
  };
}

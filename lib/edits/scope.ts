import { EditError } from '../errors';
import type { KeyRecord } from '../lookup/key-record';
import type { Workspace } from '../lookup/workspace';
import { Stack } from '../sources/stack';

/** Where the target is a scope, runs an edit as if it were the only source, so that no edit can reach another. */
export function inScope<T>(workspace: Workspace, edit: (workspace: Workspace) => T, subject?: KeyRecord): T {
  const { index, stack } = workspace;
  const { scope } = stack.target;
  if (!scope) return edit(workspace);
  if (scope.refusal) {
    const { code, message, source } = scope.refusal;
    throw new EditError(code, `edits have no file to go to, unless \`scope\` names one: ${message}`, { source });
  }
  if (subject) workspace.keysEditedInScope.add(subject);

  const others = stack.layers
    .filter(({ document }) => document !== stack.target.document)
    .map(({ document }) => [document, document.text] as const);
  const sections = index.all();
  index.rebuild(new Stack(stack.reader, [stack.target], stack));
  // The edit may have been handed keys, which must not keep the lines of other scopes.
  for (const section of sections) section.ensureIndexed();
  try {
    const result = edit(workspace);
    const reached = others.find(([document, text]) => document.text !== text)?.[0];
    if (!reached) return result;
    const reason = 'this scope includes the file of another, which the edit would change; choose that `scope`';
    throw new EditError('CANNOT_OVERRIDE', reason, { source: reached.name });
  } finally {
    index.rebuild(stack);
  }
}

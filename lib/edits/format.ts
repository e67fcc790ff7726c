import { formatDocument } from '../syntax/splice-layout';
import { BOOLEAN, checkOptions, type Rule } from '../settings/check-options';
import type { Workspace } from '../lookup/workspace';

/** The style that `format` gives. */
export interface FormatOptions {
  /** Lines up the delimiters of each section. */
  readonly align?: boolean;
  /** What goes before each key under a header: spaces or tabs, or a number of spaces. A tab in git, else nothing. */
  readonly indent?: string | number;
}

const INDENT: Rule = {
  expected: 'spaces or tabs, or a number of spaces up to 100',
  accepts: (value) =>
    typeof value === 'string'
      ? /^[ \t]*$/.test(value)
      : Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 100,
};

/** @internal */
export function format(workspace: Workspace, options: FormatOptions | undefined): void {
  const { syntax } = workspace.settings;
  const { align = false, indent = syntax.indent } = checkOptions(options, {
    align: BOOLEAN,
    indent: INDENT,
  });
  const layout = { align, indent: typeof indent === 'number' ? ' '.repeat(indent) : indent };
  const { document } = workspace.stack.target;
  if (document.kind !== 'data') formatDocument(document, layout);
  workspace.layout = layout;
}

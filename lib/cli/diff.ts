import type * as Diff from 'diff';

/** The search for the shortest diff is quadratic in its length, so past this many changed lines it gives up. */
const MOST_EDITS = 2000;

export function unifiedDiff(name: string, before: string, after: string): string {
  if (before === after) return '';
  // Only --dry-run pays for loading it.
  const { structuredPatch } = require('diff') as typeof Diff;
  const patch = structuredPatch(name, name, before, after, '', '', { context: 3, maxEditLength: MOST_EDITS });
  const hunks = (patch?.hunks ?? [wholeFile(before, after)]).flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    hunk.lines.join('\n'),
  ]);
  return [`--- ${name}`, `+++ ${name}`, ...hunks, ''].join('\n');
}

/** An empty range is named by the line before it. */
const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;

function wholeFile(before: string, after: string): Diff.StructuredPatchHunk {
  const marked = (mark: string, text: string): string[] =>
    (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) =>
      line.endsWith('\n') ? mark + line.slice(0, -1) : `${mark}${line}\n\\ No newline at end of file`,
    );
  const [removed, added] = [marked('-', before), marked('+', after)];
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: removed.concat(added) };
}

import { applyPatch, structuredPatch } from 'diff';
import fc from 'fast-check';
import { unifiedDiff } from '../../lib/cli/diff';
import { scaled } from '../effort';

const diffOf = (before: string, after: string) => `${[...unifiedDiff('f', before, after)].join('\n')}\n`;
const bodyOf = (diff: string) => diff.split('\n').filter((line) => !/^(?:---|\+\+\+|@@|$)/.test(line));
const numbered = (count: number, name = 'k') => Array.from({ length: count }, (_, at) => `${name}${at} = 1\n`);

test('of short texts is the diff of the whole', () => {
  const text = fc.string({ unit: fc.constantFrom('a\n', 'a\n', 'a\n', 'b\n', '\n', 'c'), maxLength: 30, size: 'max' });
  const property = fc.property(text, text, text, (start, one, other) => {
    fc.pre(one !== other);
    const [before, after] = [start + one, start + other];
    const { hunks } = structuredPatch('', '', before, after, '', '', { context: 3 });
    expect(bodyOf(diffOf(before, after))).toEqual(hunks.flatMap(({ lines }) => lines));
    expect(applyPatch(before, diffOf(before, after))).toBe(after);
  });
  fc.assert(property, { numRuns: scaled(1000), seed: 1 });
});

test('of changes far apart, and at the edge of a window, shows those alone', () => {
  const lines = numbered(50_000);
  const changed = [0, 19_990, 19_996, 20_001, 39_985, 49_999];
  const after = lines.map((line, at) => (changed.includes(at) ? `${at}\nnew\n` : line)).join('');
  const diff = diffOf(lines.join(''), after);
  expect(applyPatch(lines.join(''), diff)).toBe(after);
  expect(bodyOf(diff).filter((line) => line[0] !== ' ')).toEqual(
    changed.flatMap((at) => [`-k${at} = 1`, `+${at}`, '+new']),
  );
});

test('of a long deletion shows just that, in its context', () => {
  const [before, after] = [numbered(3000), numbered(3000).toSpliced(10, 2500)].map((lines) => lines.join(''));
  const diff = diffOf(before!, after!);
  expect(diff).toContain('\n@@ -8,2506 +8,6 @@\n');
  expect(applyPatch(before!, diff)).toBe(after);
});

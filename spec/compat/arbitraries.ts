import fc from 'fast-check';
import { scaled } from '../effort';
import { joined, oneOf, runOf, weighted } from '../oracles/random';

export const cases = <T>(arbitrary: fc.Arbitrary<T>, full: number) =>
  fc.sample(arbitrary, { seed: Number(process.env.INIKEEP_SEED ?? 6), numRuns: scaled(full), unbiased: true });

// prettier-ignore
export const awkward = runOf(oneOf(
  ...'abc10 \t"\'\\\\;#=[].:\u00a0\u0085\u2028\ufeff\0é', '\ud83d', '\n', '\r', '[]', '\\.', '${X}',
  'true', 'null', '__proto__', 'constructor', 'length', '{"x":1}', '[1]',
), 4);

// prettier-ignore
const oddName = oneOf(
  '', 'DEFAULT', '__proto__', 'toString', 'length', '0', 'a.b', 'a\\.b', 'a b', 'a[]', '[]', '"a"', "'1'", "'null'",
  `'["__proto__"]'`, `'{"length":3}'`,
);

// prettier-ignore
const oddValue = oneOf(
  '', 'true', 'false', 'null', '"true"', '"q"', "'q'", "'1'", "'0'", `'{"b":1}'`, "'[1,2]'", '"C:\\dir"', '\\\\host\\s',
  'x ; note', '"q" # note', 'a=b', ' pad ', 'x\u2028y', 'x\n[b]\nc=1',
);

const plainName = oneOf('a', 'b', 'c', 'd', 'port');
const plainValue = oneOf('1', '2', '3', 'x y', '/srv', 'true');

/** `oddness` is how many names and values in ten are of a kind that a real file seldom has. */
export function arbitraries(oddness: number) {
  const mixed = (plain: fc.Arbitrary<string>, odd: fc.Arbitrary<string>) =>
    weighted([2 * (10 - oddness), plain], [oddness, odd], [oddness, awkward]);
  const name = mixed(plainName, oddName);
  const word = mixed(plainValue, oddValue);

  const sectionName = mixed(oneOf('s', 't', 'u', 'DEFAULT'), fc.oneof(plainName, oddName));
  const header = fc.array(sectionName, { minLength: 1, maxLength: 3 }).map((names) => `[${names.join('.')}]`);
  const entry = (key: fc.Arbitrary<string>) =>
    joined(oneOf('', '', '  '), key, oneOf('=', ' = '), word, oneOf('', '', '', ' ; why'));
  const line = weighted(
    [8, entry(name)],
    [4, entry(mixed(oneOf('list[]', 'more[]'), joined(name, oneOf('[]'))))],
    [4, joined(header, mixed(oneOf(''), oneOf(' ', ' ; c')))],
    [3, oneOf('', '; note', '# port = 0', ' ')],
    [1, name],
  );
  const lines = fc.array(line, { maxLength: 12, size: 'max' });
  const text = fc
    .tuple(oneOf('', '', '', '\ufeff'), lines, oneOf('\n', '\n', '\r\n', '\r'), fc.boolean())
    .map(([bom, texts, lineEnd, isClosed]) => bom + [...texts, ...(isClosed ? [''] : [])].join(lineEnd));

  const string = word.filter((each) => each !== 'true');
  const scalar = fc.oneof({ weight: 6, arbitrary: string }, fc.constantFrom(true, false, null));
  const valueOf = (leaf: fc.Arbitrary<unknown>, minLength: number, depth = 2): fc.Arbitrary<unknown> =>
    fc.oneof(
      { weight: 4, arbitrary: leaf },
      fc.array(leaf, { minLength, maxLength: 3 }),
      ...(depth > 0 ? [objectOf(leaf, minLength, depth - 1)] : []),
    );
  const objectOf = (leaf: fc.Arbitrary<unknown>, minLength: number, depth = 2) =>
    fc.array(fc.tuple(name, valueOf(leaf, minLength, depth)), { minLength, maxLength: 4 }).map(Object.fromEntries);

  return { name, text, scalar, valueOf, objectOf };
}

/** Shows key order, holes, the properties of arrays, and which objects have no prototype. */
function described(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`;
  const kind = Array.isArray(value) ? value.length : Object.getPrototypeOf(value) === null;
  return [kind, ...Object.entries(value).map(([name, each]) => [name, described(each)])];
}

export function outcome(work: () => unknown) {
  try {
    return JSON.stringify(described(work()));
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
}

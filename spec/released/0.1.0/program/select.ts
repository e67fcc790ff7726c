import { parse, select, t } from 'inikeep';
import type { Condition, Query } from 'inikeep';
import { exactly, is, names } from './support.js';

const all: Query = select(
  parse(`[a1]\nn = 10\nzone = eu-west\nlive = yes\nwait = 2s\nat = 2024-01-01
[a2]\nn = 9\nzone = eu-north\nlive = no\nwait = 1m\nat = 2025-01-01
[b1]\nn = 8\nzone = us-east\nlive = on\nwait = 5ms\n`),
);
const finds = (query: Query, expected: string): void => is(names(query.find()).join(' '), expected);

finds(all, 'a1 a2 b1');
finds(all.named('a*'), 'a1 a2');
finds(all.named(/1$/), 'a1 b1');

const conditions: [Condition, string][] = [
  [['live', '=', true], 'a1 b1'],
  [['zone', '!=', 'eu-west'], 'a2 b1'],
  [['n', '<', 9], 'b1'],
  [['n', '<=', 9n], 'a2 b1'],
  [['n', '>', 9], 'a1'],
  [['at', '>=', new Date('2024-06-01')], 'a2'],
  [['zone', 'like', 'e_-%'], 'a1 a2'],
  [['n', 'in', [8, 10]], 'a1 b1'],
  [['n', 'not in', [8, 10]], 'a2'],
  [[(group) => group.where('n', '=', 8).or('n', '=', 9)], 'a2 b1'],
];
for (const [condition, expected] of conditions) finds(all.where(...condition), expected);

finds(all.where('n', '=', 8).or('n', '>', 8).and('live', '=', false), 'a2 b1');
finds(all.whereIf(true, 'n', '>', 8).andIf(1, 'live', '=', true).orIf('yes', 'n', '=', 8), 'a1 b1');
const unset: Condition<undefined> = ['zone', 'like', undefined];
finds(
  all
    .whereIf(false, ...unset)
    .andIf(null, 'n', '=', null)
    .orIf(undefined, 'n', 'in', undefined),
  'a1 a2 b1',
);

finds(all.orderBy('n'), 'b1 a2 a1');
finds(all.orderBy('zone', 'asc'), 'a2 a1 b1');
finds(all.orderBy('wait', 'desc', t.duration()), 'a2 a1 b1');
finds(all.offset(1).limit(1), 'a2');

is([all.first()?.name, all.named('none').first()?.name], ['a1', undefined]);
const rows = all.limit(2).find({ n: t.int(), zone: 0 }, { lenient: true });
exactly<typeof rows, { n: number; zone: number }[]>(true);
is(rows, [
  { n: 10, zone: 0 },
  { n: 9, zone: 0 },
]);
const row = all.first({ n: t.int() }, { unknownKeys: 'ignore' });
exactly<typeof row, { n: number } | undefined>(true);
is(row, { n: 10 });

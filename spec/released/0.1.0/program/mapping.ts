import { MappingError, NotFoundError, empty, parse, t, ValueError } from 'inikeep';
import type {
  CustomType,
  Field,
  FieldOptions,
  Infer,
  ListOptions,
  MapOptions,
  MappingIssue,
  Result,
  SectionOptions,
  Shape,
  StandardSchema,
} from 'inikeep';
import assert from 'node:assert/strict';
import { exactly, fails, has, is } from './support.js';

const day = new Date(Date.UTC(2024, 0, 7));

class Pair implements CustomType<[string, string]> {
  readonly expected = 'a pair';
  parse(text: string): [string, string] | undefined {
    const [left, right] = text.split('/');
    return left && right ? [left, right] : undefined;
  }
  format(value: [string, string]): string {
    return value.join('/');
  }
}

// Every field, read and written
{
  const shape = {
    string: t.string(),
    bool: t.bool(),
    int: t.int(),
    uint: t.uint(),
    int64: t.int64(),
    uint64: t.uint64(),
    float64: t.float64(),
    duration: t.duration(),
    time: t.time(),
    laidOut: t.timeFormat('DD/MM/YYYY'),
    mode: t.oneOf(['dev', 'prod']),
    pair: t.custom(new Pair()),
    list: t.list(t.int()),
    repeated: t.repeated(t.string()),
    one: t.section({ n: t.int() }),
    many: t.sections({ n: t.int() }),
    parent: t.children({ n: t.int() }),
  } satisfies Shape;
  type Config = Infer<typeof shape>;
  exactly<
    Config,
    {
      string: string;
      bool: boolean;
      int: number;
      uint: number;
      int64: bigint;
      uint64: bigint;
      float64: number;
      duration: number;
      time: Date;
      laidOut: Date;
      mode: 'dev' | 'prod';
      pair: [string, string];
      list: number[];
      repeated: string[];
      one: { n: number };
      many: { n: number }[];
      parent: Record<string, { n: number }>;
    }
  >(true);
  const config: Config = {
    string: 'a',
    bool: true,
    int: -1,
    uint: 1,
    int64: -2n,
    uint64: 2n,
    float64: 0.5,
    duration: 90_000,
    time: day,
    laidOut: day,
    mode: 'prod',
    pair: ['a', 'b'],
    list: [1, 2],
    repeated: ['x', 'y'],
    one: { n: 1 },
    many: [{ n: 2 }, { n: 3 }],
    parent: { child: { n: 4 } },
  };
  const content = `string = a
bool = true
int = -1
uint = 1
int64 = -2
uint64 = 2
float64 = 0.5
duration = 1m30s
time = 2024-01-07T00:00:00Z
laidOut = 07/01/2024
mode = prod
pair = a/b
list = 1,2
repeated = x
repeated = y

[one]
n = 1

[many]
n = 2

[many]
n = 3

[parent.child]
n = 4
`;
  const options = { allowShadows: true, allowNonUniqueSections: true };
  is(parse(content, options).mapTo(shape), config);
  const file = empty(options);
  file.reflectFrom(config, shape);
  is(file.toString(), content);
}

// Literals, and the options of fields
{
  const file = parse('http_port = 80\nhosts = a | b\n\n[DB]\nuser = root ; for now\n');
  const literals = file.mapTo({ s: 'x', n: 1, big: 1n, on: false, at: day, list: [1], none: [], DB: { user: '' } });
  exactly<
    typeof literals,
    { s: string; n: number; big: bigint; on: boolean; at: Date; list: number[]; none: string[]; DB: { user: string } }
  >(true);
  is(literals, { s: 'x', n: 1, big: 1n, on: false, at: day, list: [1], none: [], DB: { user: 'root' } });

  const portOptions: FieldOptions<number> = { name: 'http_port' };
  const hostOptions: ListOptions<string> = { delimiter: '|' };
  const logOptions: SectionOptions = { name: 'log', comment: 'Logs.' };
  const shape = {
    port: t.int(portOptions),
    hosts: t.list(t.string(), hostOptions),
    workers: t.uint({ default: 4, comment: 'How many.' }),
    timeout: t.duration({ optional: true }),
    motd: t.string({ default: '', omitEmpty: true }),
    db: t.section({ user: t.string() }, { name: 'DB' }),
    cache: t.section({ size: 1 }, { optional: true }),
    logs: t.sections({ to: t.string() }, logOptions),
    remotes: t.children({ url: t.string() }, { name: 'remote' }),
  };
  const config = file.mapTo(shape);
  exactly<typeof config.workers, number>(true);
  exactly<typeof config.timeout, number | undefined>(true);
  exactly<typeof config.cache, { size: number } | undefined>(true);
  has(config, {
    port: 80,
    hosts: ['a', 'b'],
    workers: 4,
    timeout: undefined,
    motd: '',
    cache: undefined,
    logs: [],
    remotes: {},
  });
  config.workers = 8;
  config.db.user = 'shop';
  config.logs.push({ to: 'file' });
  file.reflectFrom(config, shape);
  is(
    file.toString(),
    'http_port = 80\nhosts = a | b\n; How many.\nworkers = 8\n\n[DB]\nuser = shop ; for now\n\n; Logs.\n[log]\nto = file\n',
  );

  is(
    empty().mapTo({
      at: t.timeFormat('YYYY', { default: day }),
      mode: t.oneOf(['dev', 'prod'], { default: 'dev' }),
      pair: t.custom(new Pair(), { default: ['a', 'b'] }),
      all: t.repeated(t.int(), { default: [] }),
    }),
    { at: day, mode: 'dev', pair: ['a', 'b'], all: [] },
  );
}

// One section, one key, and no shape
{
  const file = empty();
  file.reflectFrom({ top: 1, s: { n: 1, bad: 'x' } });
  const section = file.section('s');
  section.reflectFrom({ n: 2 });
  section.reflectFrom({ wait: 1500 }, { wait: t.duration() });
  is(file.toString(), 'top = 1\n\n[s]\nn = 2\nbad = x\nwait = 1s500ms\n');
  const lenient: MapOptions = { lenient: true, unknownKeys: 'ignore' };
  is(section.mapTo({ n: t.int(), bad: 5, none: t.int() }, lenient), { n: 2, bad: 5, none: 0 });

  const field: Field<number> = t.int();
  exactly<Infer<typeof field>, number>(true);
  const result: Result<number> = section.key('n').result(field);
  if (result.error) throw result.error;
  is<number>(result.value, 2);
  assert.ok(section.key('bad').result(field).error instanceof ValueError);
  assert.ok(section.key('none').result(field).error instanceof NotFoundError);
}

// Issues
{
  const file = parse('n = x\nextra = 1\n[twice]\n[twice]\n[other]\nk = 1\n', { allowNonUniqueSections: true });
  const map = (): unknown => file.mapTo({ n: t.int(), none: t.int() }, { unknownKeys: 'error' });
  const { issues } = fails(map, MappingError, 'MAPPING_FAILED');
  const issue = (code: MappingIssue['code']): MappingIssue | undefined => issues.find((each) => each.code === code);
  has(issue('INVALID_VALUE'), { path: ['n'], line: 1, source: file.section().key('n').origin?.source });
  has(issue('NO_KEY'), { path: ['none'] });
  has(issue('UNKNOWN_KEY'), { line: 2 });
  assert.ok(issue('UNKNOWN_SECTION')?.message);
  const merged = parse('[twice]\nk = 1\n[twice]\nk = 2\n');
  has(fails(() => merged.mapTo({ twice: t.sections({ k: 0 }) }), MappingError, 'MAPPING_FAILED').issues[0], {
    code: 'REPEATED_SECTION',
  });
}

// Standard Schema
{
  const schema: StandardSchema<{ port: number }> = {
    '~standard': {
      version: 1,
      types: undefined,
      validate(input) {
        const port = Number((input as Record<string, string>).port);
        return port ? { value: { port } } : { issues: [{ message: 'not a port', path: [{ key: 'port' }] }] };
      },
    },
  };
  const config = parse('port = 80\n').mapTo(schema);
  exactly<typeof config, { port: number }>(true);
  is(config, { port: 80 });
  has(fails(() => parse('port = x\n').section().mapTo(schema), MappingError, 'MAPPING_FAILED').issues[0], {
    path: ['port'],
    line: 1,
  });
}

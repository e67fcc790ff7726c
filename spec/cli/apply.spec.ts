import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { JsonInput } from '../../lib/cli/json-input';
import { pathOf, read, write } from '../folder';
import { CLI, failed, inikeep, printed } from './run';

const APP = 'top=1\n\n[web]\nport=80 ; http\nhost=h\n\n[old]\nk=1\n';

beforeEach(() => write('app.ini', APP));

test('makes every kind of edit, in order, and nothing the second time', () => {
  const json = `\ufeff{"name": "shop", "top": null, "old": null, "none": {"k": null}, "empty": {},
    "web": {"port": 81, "host": null, "tls": true, "tag": ["a", 2], "id": 12345678901234567890, "7": 1.10},
    "__proto__": {"__proto__": "\\u00e9\\""}}`;
  expect(inikeep('apply app.ini --verbose', json)).toEqual(printed('changed\n'));
  expect(read('app.ini')).toBe(
    'name=shop\n\n[web]\nport=81 ; http\ntls=true\ntag=a\ntag=2\nid=12345678901234567890\n7=1.10\n\n[empty]\n\n' +
      '[__proto__]\n__proto__=é"\n',
  );
  expect(inikeep('apply app.ini --verbose', json)).toEqual(printed('unchanged\n'));
});

test('takes back what get prints', () => {
  expect(inikeep('apply new.ini', inikeep('get app.ini --format json').stdout)).toEqual(printed());
  expect(read('new.ini')).toBe('top = 1\n\n[web]\nport = 80\nhost = h\n\n[old]\nk = 1\n');
});

test('--literal', () => {
  expect(inikeep('apply setup.cfg --literal', '{"a": {"k": "5%"}}')).toEqual(printed());
  expect(read('setup.cfg')).toBe('[a]\nk = 5%%\n');
});

test.each([
  ['{"web": {"port": 1,\n "a\\nb": "secret"}}', /^<stdin>:2:2: app\.ini: cannot write key "a\\nb"/],
  ['{"web": {"port": 1, "k": secret}}', /^<stdin>:1:26: expected .* "k"\n$/],
])('%j makes no edit, and names the place', (json, message) => {
  const result = inikeep('apply app.ini', json);
  expect(result).toEqual(failed(3, message));
  expect(result.stderr).not.toContain('secret');
  expect(read('app.ini')).toBe(APP);
  expect(readdirSync(pathOf())).toEqual(['app.ini']);
});

test.each([
  ['', '1:1: expected a JSON object'],
  ['["secret"]', '1:1: expected a JSON object'],
  ['{} {}', '1:4: expected the end'],
  ['{"a": 1,}', '1:9: expected a name'],
  ['{"a" 1}', '1:6: expected ":"'],
  ['{"a": 01}', '1:8: expected "," or "}"'],
  ['{"a": "secret', '1:7: this string is not closed'],
  ['{"a": "secret\\x"}', '1:7: this string is not closed'],
  ['{"a": [1, null]}', '1:11: expected a string, a number or a boolean as an item of "a"'],
  ['{"a": [[]]}', '1:8: expected a string'],
  ['{"a": {\n"b": {}}}', '2:6: key "b" cannot hold an object'],
])('the JSON %j is refused', (json, message) => {
  expect(() => new JsonInput('in', json).read()).toThrow(`in:${message}`);
});

test.each([
  ['apply app.ini', '{"web": {"host": "i"}}'],
  ['set app.ini web host --stdin', 'i'],
  ['merge --in-place app.ini -', '[web]\nhost=i\n'],
])('%s holds no lock while it waits for its input', async (words, input) => {
  const child = spawn(process.execPath, [CLI, ...words.split(' ')], { cwd: pathOf() });
  expect(inikeep('set app.ini old k 2')).toEqual(printed());
  child.stdin.end(input);
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(read('app.ini')).toBe(APP.replace('host=h', 'host=i').replace('k=1', 'k=2'));
});

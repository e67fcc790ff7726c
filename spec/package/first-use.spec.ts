import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf, read, write } from '../folder';
import { ROOT } from './bundle';

const DIST = join(ROOT, 'dist');
const INSTALLED = 'node_modules/inikeep/dist';
const TEXT = '[a]\nb = 1\n';

// A copy of what Node reads of the package, which a test may damage. It has no dependencies.
beforeEach(() => {
  cpSync(join(ROOT, 'package.json'), pathOf(`${INSTALLED}/../package.json`));
  for (const name of readdirSync(DIST).filter((each) => each.endsWith('js'))) {
    cpSync(join(DIST, name), pathOf(`${INSTALLED}/${name}`));
  }
  write('app.ini', TEXT);
});

const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: pathOf(), encoding: 'utf8' });

/** The package's CommonJS files that a run requires, without their hashes. */
function filesRequiredBy(...args: string[]) {
  const report = `process.on('exit', () => require('fs').writeFileSync('required', Object.keys(require.cache).join('\\n')));`;
  node('--require', write('report.cjs', report), ...args);
  const paths = read('required').split('\n');
  const names = paths.filter((path) => path.startsWith(pathOf(INSTALLED))).map((path) => path.split(/[\\/]/).at(-1)!);
  return names.map((name) => name.replace(/(-[\w-]{8})?\.js$/, '')).sort();
}

const script = (work: string) => write('script.cjs', `const ini = require('inikeep');\n${work}`);

describe('a plain read loads one file of the library', () => {
  test('with require', () => {
    expect(filesRequiredBy(script(`ini.load('app.ini').toObject();`))).toEqual(['index']);
  });

  test('with import', () => {
    const program = write('script.mjs', `import * as ini from 'inikeep'; ini.load('app.ini').toObject();`);
    expect(filesRequiredBy(program)).toEqual(['index']);
  });

  test('in the command, which also looks for warnings', () => {
    expect(filesRequiredBy(`${INSTALLED}/cli.js`, 'get', 'app.ini', 'a', 'b')).toEqual(['cli', 'index', 'warnings']);
  });
});

test('inikeep/ini loads the library only to change a text', () => {
  const program = (work: string) =>
    write('script.cjs', `const ini = require('inikeep/ini'); const config = ini.parse('a = 1'); ${work}`);
  expect(filesRequiredBy(program(`ini.stringify(config); ini.stringify({ a: 2 });`))).toEqual(['ini']);
  expect(filesRequiredBy(program(`config.a = 2; ini.stringify(config);`))).toContain('index');
});

test.each([
  ['mysql', `ini.parse('[a]', { dialect: 'mysql' });`],
  ['edits', `ini.load('app.ini').section('a').newKey('c', 1);`],
  ['mapping', `ini.load('app.ini').mapTo({});`],
  ['include-paths', `ini.load(ini.folder('.', '*.ini'));`],
  ['select', `ini.select(ini.load('app.ini'));`],
  ['watch', `ini.load('app.ini').watch(() => {}).close();`],
])('%s loads at its first use', (part, work) => {
  expect(filesRequiredBy(script(work))).toContain(part);
});

describe('where the package was replaced under a running program', () => {
  const failureOf = (work: string) =>
    JSON.parse(
      node(
        script(`
          const fs = require('node:fs');
          const file = ini.load('app.ini');
          file.section('a').key('b').setValue(2);
          for (const name of fs.readdirSync('${INSTALLED}')) if (name.includes('-')) fs.rmSync('${INSTALLED}/' + name);
          (async () => ${work})().catch((error) => {
            console.log(JSON.stringify([error instanceof ini.IniError, error.code, error.cause.code, error.message]));
          });`),
      ),
    );

  test.each([`file.save()`, `file.saveAsync()`, `file.saveTo('new.ini')`, `ini.update('app.ini', () => {})`])(
    '%s says so, and touches no file',
    (work) => {
      const message = expect.stringMatching(/^inikeep cannot load its part .* restart the program/);
      expect(failureOf(work)).toEqual([true, 'PART_UNAVAILABLE', 'MODULE_NOT_FOUND', message]);
      expect(readdirSync(pathOf()).sort()).toEqual(['app.ini', 'node_modules', 'script.cjs']);
      expect(read('app.ini')).toBe(TEXT);
    },
  );
});

test('a part that failed to load is tried again', () => {
  const program = script(`
    const fs = require('node:fs');
    const file = ini.load('app.ini');
    fs.renameSync('node_modules', 'away');
    try { ini.select(file); } catch (error) { console.log(error.code); }
    fs.renameSync('away', 'node_modules');
    console.log(ini.select(file).where('b', '=', 1).first().name);`);
  expect(node(program)).toBe('PART_UNAVAILABLE\na\n');
});

test('under Jest, a part that loads after `resetModules` belongs to the library that asked for it', () => {
  const ini = require(DIST);
  jest.resetModules();
  expect(ini.parse('a = 1').mapTo({ a: ini.t.int() })).toEqual({ a: 1 });
  expect(() => ini.parse('a = x').mapTo({ a: ini.t.int() })).toThrow(ini.MappingError);
});

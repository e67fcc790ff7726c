import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { textOf } from '../docs/pages';
import { pathOf, read, write } from '../folder';
import { describeWith } from '../oracles/available';
import { CLI, ROOT } from './run';

const FILES = {
  'app.ini': readFileSync(join(ROOT, 'testdata', 'samples', 'app.ini'), 'utf8'),
  'local.ini': '[log]\nlevel = warn\n\n[cache]\nsize = 10\n',
};

const section = textOf('docs/coming-from.md')
  .split(/^## /m)
  .find((each) => each.startsWith('crudini'))!;
const ROWS = section
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .slice(2)
  .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
  .map((cells) => cells.map((cell) => cell.trim().replaceAll('`', '').replaceAll('\\|', '|')));

const withoutBlankLines = (text: string) => text.replace(/ +$/gm, '').replace(/\n+/g, '\n').trim();

/** All that a line of shell does to a folder of samples, and to the variables that their keys name. */
function effectsOf(line: string, folder: string) {
  for (const [name, text] of Object.entries(FILES)) write(`${folder}/${name}`, text);
  const env = { ...process.env, HOME: pathOf(), PATH: pathOf('bin') + delimiter + process.env.PATH };
  const script = `${line}\necho "status $?; variables $level $outputs"`;
  const { stdout } = spawnSync('sh', ['-c', script], { cwd: pathOf(folder), env, encoding: 'utf8' });
  const files = readdirSync(pathOf(folder)).map((name) => [name, withoutBlankLines(read(`${folder}/${name}`))]);
  return { stdout: withoutBlankLines(stdout), files };
}

describeWith('crudini', "the manual's table for crudini", () => {
  test.each(ROWS)('%s', (_, theirs, ours) => {
    mkdirSync(pathOf('bin'));
    symlinkSync(CLI, pathOf('bin/inikeep'));
    const expected = effectsOf(theirs!, 'theirs');
    expect(effectsOf(ours!, 'ours')).toEqual(expected);
    expect(expected).not.toEqual(effectsOf(':', 'nothing'));
  });
});

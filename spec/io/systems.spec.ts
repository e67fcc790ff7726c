import fs from 'node:fs';
import { type File, load, update } from '../../lib';
import { hurryClock, inject, pretendPlatform, sandbox, systemFailure } from './sandbox';

const { at, put, read, list, modeOf, run, program } = sandbox();

const change = (file: File) => file.section('').key('a').setValue(2);

function expectUpdate() {
  update(put('a.ini', 'a = 1\n'), change);
  expect([read('a.ini'), list()]).toEqual(['a = 2\n', ['a.ini']]);
}

describe("Node's permission model", () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';

  test.each(['*', 'a.ini'])('allows a save when %s may be written', async (granted) => {
    put('a.ini', 'a = 1\n', 0o644);
    const script = program(`ini.update('a.ini', (file) => file.section('').key('a').setValue(2));
      ini.updateAsync('a.ini', (file) => file.section('').newKey('b', 3))`);
    const grants = ['--allow-fs-read=*', `--allow-fs-write=${at(granted)}`];
    const ended = await run(process.execPath, [flag, '--no-warnings', ...grants, '-e', script]).ended;
    expect(ended).toMatchObject({ status: 0, stderr: '' });
    expect([read('a.ini'), modeOf('a.ini'), list()]).toEqual(['a = 2\nb = 3\n', 0o644, ['a.ini']]);
  });

  test('may withhold every call that changes a descriptor', () => {
    for (const name of ['fsync', 'fchmod', 'fchown']) inject(name, () => 'ERR_ACCESS_DENIED');
    const { ino, mode } = fs.statSync(put('a.ini', '', 0o644));
    expectUpdate();
    expect(fs.statSync(at('a.ini'))).toMatchObject({ mode });
    expect(fs.statSync(at('a.ini'))).not.toMatchObject({ ino });
  });
});

describe('Windows', () => {
  beforeEach(() => pretendPlatform('win32'));

  test('a folder with a second name is watched by its real one', () => {
    put('runneradmin/a.ini', 'a = 1\n');
    fs.symlinkSync('runneradmin', at('RUNNER~1'));
    const watch = jest.spyOn(fs, 'watch');
    load(at('RUNNER~1/a.ini'))
      .watch(() => {})
      .close();
    expect(watch.mock.calls.map(([folder]) => folder)).toEqual([at('runneradmin')]);
  });

  test('a RAM disk has no native real path', () => {
    jest.spyOn(fs.realpathSync, 'native').mockImplementation(() => {
      throw systemFailure('EISDIR');
    });
    expectUpdate();
  });

  test('a file that another program holds open is written in place', () => {
    jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    inject('rename', () => 'EPERM');
    expectUpdate();
  });

  test('a lock that is being deleted is waited for', () => {
    let failures = 2;
    inject('lstat', (path: string) => path.endsWith('.lock') && failures-- > 0 && 'EPERM');
    expectUpdate();
  });

  test.each([
    ['~/.gitconfig', { HOME: 'home', HOMEPATH: 'roaming' }, 'home'],
    ['~/.gitconfig', { HOMEPATH: 'roaming' }, 'roaming'],
    ['~/.gitconfig', { HOMEPATH: 'offline' }, 'profile'],
    ['~/app.ini', { HOMEPATH: 'roaming' }, 'profile'],
  ])('%s with %j is in %s', (path, names: { HOME?: string; HOMEPATH: string }, found) => {
    for (const folder of ['home', 'roaming', 'profile']) put(folder + path.slice(1), `[a]\nk = ${folder}\n`);
    const HOME = names.HOME && at(names.HOME);
    jest.replaceProperty(process, 'env', {
      HOME,
      HOMEDRIVE: at(),
      HOMEPATH: `/${names.HOMEPATH}`,
      USERPROFILE: at('profile'),
    });
    expect(load(path).section('a').key('k').value()).toBe(found);
  });
});

test('NFS may report EEXIST for a link that it made', () => {
  const { linkSync } = fs;
  jest.spyOn(fs, 'linkSync').mockImplementation((existing, path) => {
    linkSync(existing, path);
    throw systemFailure('EEXIST');
  });
  hurryClock();
  expectUpdate();
});

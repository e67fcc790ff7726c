import childProcess, { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { load, update } from '../../lib';
import { describeWith } from '../oracles/available';
import { inject, isRoot, NOBODY, pretendPlatform, sandbox, systemFailure, thrownBy, TWINS } from './sandbox';

const { at, put, read, list, modeOf, output } = sandbox();
const testAsRoot = isRoot ? test : test.skip;

const tool = (name: string, ...args: string[]) => execFileSync(name, args, { cwd: at(), encoding: 'utf8' });
const accessTo = (name: string) => tool('getfacl', '-n', name) + tool('getfattr', '-d', name);
const inodeOf = (name: string) => fs.statSync(at(name)).ino;

function edited() {
  const file = load(at('a.ini'));
  file.section('').key('a').setValue('secret');
  return file;
}

/** Saves a.ini, and tells how. */
async function wayOf(save: (file: ReturnType<typeof edited>) => unknown = (file) => file.save()) {
  const before = inodeOf('a.ini');
  await save(edited());
  expect([read('a.ini'), list()]).toEqual(['a = secret\n', ['a.ini']]);
  return inodeOf('a.ini') === before ? 'in place' : 'renamed';
}

/** Stands in for the system's programs, in blocking calls. */
function answer(reply: (program: string, args: string[], stdio: number[]) => object) {
  const spawnSync = (program: string, args: string[], { stdio }: { stdio: number[] }) => ({
    status: 0,
    stdout: '',
    ...reply(program, args, stdio),
  });
  jest.spyOn(childProcess, 'spawnSync').mockImplementation(spawnSync as never);
}

describeWith('acl', 'on Linux', () => {
  describe.each(TWINS)('$twin', ({ save }) => {
    test.each([
      [0o600, `u:${NOBODY}:rw`],
      [0o644, `u:${NOBODY}:-`],
      [0o600, `u:${NOBODY}:rw,m::-`],
    ])('keeps the ACL of a file of mode %d with %s', async (mode, acl) => {
      put('a.ini', 'a = 1\n', mode);
      if (isRoot) fs.chownSync(at('a.ini'), 0, 4242);
      tool('setfacl', '-m', acl, 'a.ini');
      const before = accessTo('a.ini');
      expect([await wayOf(save), accessTo('a.ini')]).toEqual(['in place', before]);
    });

    test.each([0o600, 0o640, 0o644])("never opens a file of mode %d to its folder's default ACL", async (mode) => {
      put('a.ini', 'a = 1\n', mode);
      tool('setfacl', '-d', '-m', `u:${NOBODY}:rw`, '.');
      const before = accessTo('a.ini');
      const modesBeforeRemoval: number[] = [];
      inject('unlink', (path: string) => {
        if (path.endsWith('.tmp') && fs.statSync(path).size === 0)
          modesBeforeRemoval.push(fs.statSync(path).mode & 0o777);
        return false;
      });
      await wayOf(save);
      expect([accessTo('a.ini'), modesBeforeRemoval]).toEqual([before, [0o600]]);
    });

    test.each([0o600, 0o640, 0o644])('replaces a file of mode %d, with its extended attributes', async (mode) => {
      put('a.ini', 'a = 1\n', mode);
      tool('setfattr', '-n', 'user.origin', '-v', 'ansible', 'a.ini');
      const before = accessTo('a.ini');
      expect([await wayOf(save), accessTo('a.ini')]).toEqual(['renamed', before]);
    });
  });

  test('a copy does not give the group what the mask of an ACL allowed', () => {
    put('a.ini', 'a = 1\n', 0o600);
    tool('setfacl', '-m', `u:${NOBODY}:r`, 'a.ini');
    load(at('a.ini')).saveTo(at('copy.ini'));
    expect(modeOf('copy.ini')).toBe(0o600);
  });
});

testAsRoot('a file that another member of its group saves keeps its owner', async () => {
  fs.chownSync(put('a.ini', 'a = 1\n', 0o660), 1234, 4242);
  fs.chmodSync(at(), 0o777);
  await output(`const file = ini.load('a.ini');
    file.saveTo('warm.ini');
    process.setgroups([4242]); process.setgid(${NOBODY}); process.setuid(${NOBODY});
    file.section('').key('a').setValue(2);
    file.save();`);
  expect([read('a.ini'), modeOf('a.ini')]).toEqual(['a = 2\n', 0o660]);
  expect(fs.statSync(at('a.ini'))).toMatchObject({ uid: 1234, gid: 4242 });
});

test.each([
  ['save', (file: ReturnType<typeof edited>) => file.save({ inPlace: true })],
  ['saveTo', (file: ReturnType<typeof edited>) => file.saveToAsync(at('a.ini'), { inPlace: true })],
  ['update', () => update(at('a.ini'), (file) => file.section('').key('a').setValue('secret'), { inPlace: true })],
])('%s takes `inPlace`', async (_, save) => {
  put('a.ini', 'a = 1\n');
  expect(await wayOf(save)).toBe('in place');
});

test('update checks `inPlace`', () => {
  const error = thrownBy(() => update(put('a.ini', ''), () => {}, { inPlace: 'yes' as never }));
  expect(error.message).toBe('`inPlace` must be true or false');
});

describe.each([
  ['no programs', { error: systemFailure('ENOENT') }],
  ["BusyBox's programs", { status: 1 }],
])('with %s', (_, reply) => {
  test.each([
    [0o600, 'renamed'],
    [0o644, 'renamed'],
    [0o640, 'in place'],
    [0o664, 'in place'],
  ])('a file of mode %d is %s', async (mode, way) => {
    put('a.ini', 'a = 1\n', mode);
    pretendPlatform('linux');
    answer(() => reply);
    expect([await wayOf(), modeOf('a.ini')]).toEqual([way, mode]);
  });
});

test.each([
  ['ls cannot start', () => ({ error: systemFailure('EAGAIN') })],
  [
    'cp fails',
    (program: string) => (program === '/bin/ls' ? { stdout: '-rw-------. a\n-rw-------. b\n' } : { status: 1 }),
  ],
])('a file is written in place when %s', async (_, reply) => {
  put('a.ini', 'a = 1\n', 0o600);
  answer(reply);
  expect(await wayOf()).toBe('in place');
});

test.each([
  ['', 'renamed'],
  [' 0: user:guest deny read\n', 'in place'],
])('on macOS, a file with the ACL %j is %s', async (acl, way) => {
  put('a.ini', 'a = longer than the new value\n');
  pretendPlatform('darwin');
  answer((program, _args, stdio) => {
    if (program === '/bin/cp') fs.writeSync(stdio[3], read('a.ini'));
    return { stdout: `-rw-r--r--@ 1 501 20 a.ini\n${acl}-rw------- 1 501 20 temporary\n` };
  });
  expect(await wayOf()).toBe(way);
});

test.each([
  ['BUILTIN\\Users:(I)(RX)', 'renamed'],
  ['NT SERVICE\\MySQL:(R)', 'in place'],
])('on Windows, a file with the entry %s is %s', async (entry, way) => {
  put('a.ini', 'a = 1\n');
  pretendPlatform('win32');
  answer((_program, [path]) => {
    const second = path === at('a.ini') ? entry : 'BUILTIN\\Users:(I)(RX)';
    return { stdout: `${path} NT AUTHORITY\\SYSTEM:(I)(F)\r\n${' '.repeat(path.length)} ${second}\r\n` };
  });
  expect(await wayOf()).toBe(way);
});

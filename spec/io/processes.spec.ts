import { load, update } from '../../lib';
import { describeWith } from '../oracles/available';
import { sandbox } from './sandbox';

const { at, put, read, list, node, run, output } = sandbox();

const INCREMENT = `(file) => { const key = file.section('count').key('n'); key.setValue(key.int() + 1); }`;

describeWith('git', 'beside git config', () => {
  test('four processes of 25 updates each lose nothing, and nor does git', async () => {
    const path = put('.gitconfig', '[count]\n\tn = 0\n');
    let isRunning = true;
    const workers = Promise.all(
      ['update', 'update', 'updateAsync', 'updateAsync'].map((call) =>
        output(`(async () => { for (let i = 0; i < 25; i++) await ini.${call}('.gitconfig', ${INCREMENT}); })()`),
      ),
    ).finally(() => (isRunning = false));

    const added: string[] = [];
    while (isRunning || added.length < 25) {
      const value = String(added.length);
      const { status, stderr } = await run('git', ['config', '-f', path, '--add', 'git.wrote', value]).ended;
      if (status === 0) added.push(value);
      else expect(stderr).toContain('could not lock');
    }
    await workers;

    const file = load(path);
    expect(file.section('count').key('n').int()).toBe(100);
    expect(file.section('git').key('wrote').values()).toEqual(added);
    expect(list()).toEqual(['.gitconfig']);
  });
});

describe('SIGKILL', () => {
  const padding = `; ${'x'.repeat(100)}\n`.repeat(2000);
  const content = (n: number) => `[count]\nn = ${n}\n${padding}`;

  /** Checks that the file is whole and can be updated, and returns the count that it had. */
  function recover() {
    const n = load(at('my.cnf')).section('count').key('n').int();
    expect(read('my.cnf') === content(n)).toBe(true);
    expect(list().filter((name) => /\.(cnf|ini)$/.test(name))).toEqual(['my.cnf']);
    update(at('my.cnf'), (file) => file.section('count').key('n').setValue(-1));
    expect([read('my.cnf') === content(-1), list()]).toEqual([true, ['my.cnf']]);
    return n;
  }

  test('at 20 moments during saves leaves a whole file, and the next update succeeds', async () => {
    for (let round = 0; round < 20; round++) {
      put('my.cnf', content(0));
      const { child, ended, printed } = node(`const file = ini.load('my.cnf');
        for (let n = 1; ; n++) {
          file.section('count').key('n').setValue(n);
          file.save();
          if (n === 1) fs.writeSync(1, 'saving');
        }`);
      await printed('saving');
      setTimeout(() => child.kill('SIGKILL'), round);
      await ended;
      expect(recover()).toBeGreaterThan(0);
    }
  });

  test('after each step of recovering a lock and saving does so too', async () => {
    const counts = new Set<number>();
    for (let step = 1, status = null; status !== 0; step++) {
      put('my.cnf', content(0));
      const script = `
        let steps = 0;
        for (const name of ['writeSync', 'linkSync', 'renameSync', 'unlinkSync']) {
          const original = fs[name];
          fs[name] = (...args) => {
            const result = original(...args);
            if (++steps === ${step}) process.kill(process.pid, 'SIGKILL');
            return result;
          };
        }
        ini.update('my.cnf', ${INCREMENT});`;
      await node(`ini.update('my.cnf', () => process.kill(process.pid, 'SIGKILL'))`).ended;
      const ended = await node(script).ended;
      expect(ended.stderr).toBe('');
      status = ended.status;
      counts.add(recover());
    }
    expect([...counts]).toEqual([0, 1]);
  });

  test('processes that find the same stale lock still take turns', async () => {
    put('my.cnf', content(0));
    const script = `ini.update('my.cnf', ${INCREMENT});`;
    const holder = node(`ini.update('my.cnf', () => { fs.writeSync(1, 'held'); fs.readSync(0, Buffer.alloc(1)); })`);
    await holder.printed('held');
    const rivals = Array.from({ length: 4 }, () => node(`fs.writeSync(1, 'waiting'); ${script}`));
    await Promise.all(rivals.map((rival) => rival.printed('waiting')));
    holder.child.kill('SIGKILL');
    for (const rival of rivals) expect(await rival.ended).toMatchObject({ status: 0, stderr: '' });
    expect(recover()).toBe(4);
  });
});

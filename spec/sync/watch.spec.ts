import { type IniError, load } from '../../lib';
import { write } from '../folder';

const failure = new Error('no good');
const throwing = () => {
  throw failure;
};

test.each([
  ['throws', throwing],
  ['rejects', async () => throwing()],
])('what the callback %s goes to onError, and the watch goes on', async (_, callback) => {
  const file = load(write('a.ini', 'k = 0\n'));
  let report: (error: IniError) => void;
  const watcher = file.watch(callback, { onError: (error) => report(error) });
  try {
    for (const value of ['1', '22']) {
      const reported = new Promise<IniError>((resolve) => (report = resolve));
      write('a.ini', `k = ${value}\n`);
      expect(await reported).toMatchObject({ code: 'CALLBACK_FAILED', cause: failure });
      expect(file.toObject()).toEqual({ k: value });
    }
  } finally {
    watcher.close();
  }
});

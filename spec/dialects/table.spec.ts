import { load, shadowLoad } from '../../lib';
import { dialectOfPath } from '../../lib/dialects/table';
import { write } from '../folder';

const PATHS = {
  git: [
    ...['/h/.gitconfig', '/h/.gitconfig.local', '/h/.gitconfig-work', '/h/work.gitconfig', '/etc/gitconfig'],
    ...['/r/.gitmodules', '/r/.git/config', '/r/.git/modules/m/config', '/r/.git/config.worktree', '/r.git/config'],
    ...['/h/.config/git/config', 'C:\\r\\.git\\config', 'C:\\H\\.GITCONFIG'],
  ],
  mysql: [...['/etc/my.cnf', '/h/.my.cnf', 'C:\\MySQL\\My.ini', '/etc/mysql/conf.d/a.cnf', '/etc/my.cnf.d/server.cnf']],
  python: ['/p/setup.cfg', '/p/tox.ini', '/p/.flake8', '/h/.pypirc', 'C:\\P\\SETUP.CFG'],
  ini: [
    ...['/app.ini', '/etc/ssl/openssl.cnf', '/etc/mysql/openssl.cnf', '/etc/server.cnf', '/etc/mysql/app.ini'],
    ...['/h/.aws/config', '/h/git/app/config', '/h/notgitconfig', '/p/my-setup.cfg'],
  ],
};

test.each(Object.entries(PATHS).flatMap(([dialect, paths]) => paths.map((path) => [path, dialect])))(
  '%s is %s',
  (path, dialect) => expect(dialectOfPath(path)).toBe(dialect),
);

test("the first path's name chooses the dialect, unless the option does", () => {
  const other = write('other.ini', '');
  write('.gitconfig', '');
  expect(load(['~/.gitconfig', other]).dialect).toBe('git');
  expect(load([other, '~/.gitconfig']).dialect).toBe('ini');
  expect(load('~/.gitconfig', { dialect: 'simple' }).dialect).toBe('simple');
});

test('the calls that go-ini needs for these files still work', () => {
  const config = shadowLoad(write('.gitconfig', '[remote "origin"]\nurl = first\nurl = second\n'));
  expect(config.section('remote "origin"').key('url').value()).toBe('first');
  const cnf = load(write('my.cnf', '[mysqld]\nskip-networking\n'), { allowBooleanKeys: true });
  expect(cnf.section('mysqld').key('skip-networking').bool()).toBe(true);
});

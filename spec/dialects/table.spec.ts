import { dialectOfPath } from '../../lib/dialects/table';

const PATHS = {
  git: [
    ...['/h/.gitconfig', '/h/.gitconfig.local', '/h/.gitconfig-work', '/h/work.gitconfig', '/etc/gitconfig'],
    ...['/r/.gitmodules', '/r/.git/config', '/r/.git/modules/m/config', '/r/.git/config.worktree', '/r.git/config'],
    ...['/h/.config/git/config', 'C:\\r\\.git\\config'],
  ],
  mysql: [...['/etc/my.cnf', '/h/.my.cnf', 'C:\\MySQL\\My.ini', '/etc/mysql/conf.d/a.cnf', '/etc/my.cnf.d/server.cnf']],
  python: ['/p/setup.cfg', '/p/tox.ini', '/p/.flake8', '/h/.pypirc'],
  ini: [
    ...['/app.ini', '/etc/ssl/openssl.cnf', '/etc/mysql/openssl.cnf', '/etc/server.cnf', '/etc/mysql/app.ini'],
    ...['/h/.aws/config', '/h/git/app/config', '/h/notgitconfig', '/p/my-setup.cfg'],
  ],
};

test.each(Object.entries(PATHS).flatMap(([dialect, paths]) => paths.map((path) => [path, dialect])))(
  '%s is %s',
  (path, dialect) => expect(dialectOfPath(path)).toBe(dialect),
);

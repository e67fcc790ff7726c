import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export type Program = 'git' | 'mysql' | 'python' | 'go' | 'acl' | 'php' | 'systemd' | 'glib' | 'crudini';

/** Where Debian's golang-gopkg-ini.v1-dev puts go-ini. */
export const GO_PATH = '/usr/share/gocode';

/** Python that loads the library as `lib`. */
export const LOAD_GLIB = 'from ctypes import *; lib = CDLL("libglib-2.0.so.0")';
export const LOAD_SYSTEMD =
  'from ctypes import *; import glob; lib = CDLL(glob.glob("/usr/lib/*/systemd/libsystemd-shared-*.so")[0])';

const runs = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

const PROGRAMS: Record<Program, { packages: string; isInstalled: () => boolean }> = {
  crudini: { packages: 'crudini', isInstalled: () => runs('crudini', '--version') },
  git: { packages: 'git', isInstalled: () => runs('git', '--version') },
  mysql: { packages: 'mariadb-client', isInstalled: () => runs('my_print_defaults', '--version') },
  python: { packages: 'python3', isInstalled: () => runs('python3', '--version') },
  acl: { packages: 'acl and attr', isInstalled: () => runs('setfacl', '--version') && runs('setfattr', '--version') },
  php: { packages: 'php-cli', isInstalled: () => runs('php', '-n', '--version') },
  systemd: { packages: 'python3 and systemd', isInstalled: () => runs('python3', '-I', '-c', LOAD_SYSTEMD) },
  glib: { packages: 'python3 and libglib2.0-0', isInstalled: () => runs('python3', '-I', '-c', LOAD_GLIB) },
  go: {
    packages: 'golang-go and golang-gopkg-ini.v1-dev',
    isInstalled: () => runs('go', 'version') && existsSync(`${GO_PATH}/src/gopkg.in/ini.v1`),
  },
};

/**
 * `describe` for tests that ask a real program. Where it is missing they are skipped with a notice, or fail if
 * INIKEEP_REQUIRE_ORACLES is set.
 */
export function describeWith(program: Program, title: string, body: () => void): void {
  const { packages, isInstalled } = PROGRAMS[program];
  if (isInstalled()) {
    describe(title, body);
    return;
  }
  const reason = `${program} is missing; on Debian, install ${packages}`;
  if (process.env.INIKEEP_REQUIRE_ORACLES) {
    test(title, () => {
      throw new Error(reason);
    });
    return;
  }
  process.stderr.write(`Skipping "${title}": ${reason}\n`);
  describe.skip(title, body);
}

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export type Program = 'git' | 'mysql' | 'python' | 'go' | 'acl';

/** Where Debian's golang-gopkg-ini.v1-dev puts go-ini. */
export const GO_PATH = '/usr/share/gocode';

const runs = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

const PROGRAMS: Record<Program, { packages: string; isInstalled: () => boolean }> = {
  git: { packages: 'git', isInstalled: () => runs('git', '--version') },
  mysql: { packages: 'mariadb-client', isInstalled: () => runs('my_print_defaults', '--version') },
  python: { packages: 'python3', isInstalled: () => runs('python3', '--version') },
  acl: { packages: 'acl and attr', isInstalled: () => runs('setfacl', '--version') && runs('setfattr', '--version') },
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

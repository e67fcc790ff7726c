import type { DialectName } from '../options';
import type { Dialect } from './dialect';
import { git } from './git/dialect';
import { goIni, ini } from './ini/dialect';
import { mysql } from './mysql/dialect';
import { python } from './python/dialect';
import { simple } from './simple';

/** Functions, so that a dialect's module is touched only when it is chosen. */
export const DIALECTS: Readonly<Record<DialectName, () => Dialect>> = {
  ini: () => ini,
  'go-ini': () => goIni,
  git: () => git,
  mysql: () => mysql,
  python: () => python,
  simple: () => simple,
};

/** The dialect that a file's absolute path implies. Case is ignored, as Windows and macOS ignore it. */
export function dialectOfPath(path: string): DialectName {
  const plain = path.replaceAll('\\', '/').toLowerCase();
  const names = Object.keys(DIALECTS) as DialectName[];
  return names.find((name) => DIALECTS[name]().claims?.(plain)) ?? 'ini';
}

import type { Syntax } from '../../syntax/syntax';
import type { Dialect, DialectSettings } from '../dialect';
import { PROGRAM_DEFAULTS } from '../program-defaults';
import { literals } from './literals';
import { DEFAULT_SECTION, type Folding, SeenNames } from './seen-names';
import { read } from './scanner';
import { spellValue } from './spelling';

const FILE_NAMES = [
  'setup.cfg',
  'tox.ini',
  'pytest.ini',
  '.pytest.ini',
  'mypy.ini',
  '.mypy.ini',
  'alembic.ini',
  'pip.conf',
  'pip.ini',
  'pylintrc',
  '.pylintrc',
  '.coveragerc',
  '.flake8',
  '.isort.cfg',
  '.pypirc',
];

function folder(isCaseless: boolean): (name: string) => string {
  return isCaseless ? (name): string => name.toLowerCase() : (name): string => name;
}

function syntax(settings: Readonly<DialectSettings>): Syntax {
  const { keyValueDelimiters, keyValueDelimiterOnWrite } = settings;
  const folding: Folding = {
    foldSection: folder(settings.insensitiveSections),
    foldKey: folder(settings.insensitiveKeys),
  };
  return {
    ...folding,
    read(scan): void {
      read(scan, settings, scan.isFragment ? undefined : new SeenNames(scan, folding));
    },
    spellHeader: (name): string => `[${name}]`,
    spellKey: (name): string[] => [name],
    spellValue,
    loneReturnEndsLine: true,
    commentMarkers: '#;',
    inlineMarkers: '',
    indent: '',
    delimiter: keyValueDelimiterOnWrite || (keyValueDelimiters.includes('=') ? '=' : keyValueDelimiters.charAt(0)),
    forcesDelimiter: keyValueDelimiterOnWrite !== '',
  };
}

/** The files of Python's configparser. */
export const python: Dialect = {
  claims: (path): boolean => FILE_NAMES.includes(path.slice(path.lastIndexOf('/') + 1)),
  defaults: {
    ...PROGRAM_DEFAULTS,
    allowPythonMultilineValues: true,
    ignoreInlineComment: true,
    preserveSurroundedQuote: true,
    keyValueDelimiters: '=:',
    keyValueDelimiterOnWrite: '',
    interpolation: true,
  },
  adjustable: [
    'insensitiveSections',
    'insensitiveKeys',
    'allowBooleanKeys',
    'keyValueDelimiters',
    'keyValueDelimiterOnWrite',
    'interpolation',
  ],
  syntax,
  literals,
  topSection: DEFAULT_SECTION,
  allowsTopKeys: false,
  inheritsTop: true,
  repeats: 'forbidden',
  bomRefusedBy: 'configparser',
};

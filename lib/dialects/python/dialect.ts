import type { Syntax } from '../../syntax/syntax';
import { PROGRAM_DEFAULTS } from '../defaults';
import { delimiterOnWrite } from '../delimiter';
import type { Dialect, DialectSettings } from '../dialect';
import { folding } from '../folding';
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

function syntax(settings: Readonly<DialectSettings>): Syntax {
  const folds: Folding = {
    foldSection: folding(settings.insensitiveSections),
    foldKey: folding(settings.insensitiveKeys),
  };
  return {
    ...folds,
    read(scan): void {
      read(scan, settings, scan.isFragment ? undefined : new SeenNames(scan, folds));
    },
    spellHeader: (name): string => `[${name}]`,
    spellKey: (name): string[] => [name],
    spellValue,
    spellable: {
      section: 'a section name is one line',
      key: 'a key name is one line with no delimiter, no "#" or ";" at its start, and no white space at its ends',
      value: 'a value has no white space at the ends of its lines, and no further line that starts with "#" or ";"',
    },
    loneReturnEndsLine: true,
    commentMarkers: '#;',
    inlineMarkers: '',
    indent: '',
    ...delimiterOnWrite(settings),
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

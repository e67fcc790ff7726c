import { testEdits } from './edit-table';

testEdits([
  ['keeps a lone backslash from joining the next line', 'root=\\\nk=1\n', (file) => file.format(), 'root =\\\nk = 1\n'],
  [
    'is not refused over a word that it leaves alone',
    '[a]\nk=voilà\n',
    (file) => file.format(),
    '[a]\nk = voilà\n',
    { dialect: 'mysql' },
  ],
  [
    'aligns each section by itself',
    '[a]\nk=1\nlong:2 ; note\n[b]\nab   =\n',
    (file) => file.format({ align: true }),
    '[a]\nk    = 1\nlong : 2 ; note\n[b]\nab =\n',
  ],
  [
    'indents keys with their comments, but not the top ones',
    ' t=0\n  [a]\n; note\nk=1\n',
    (file) => file.format({ align: false, indent: '\t' }),
    't = 0\n[a]\n\t; note\n\tk = 1\n',
  ],
  [
    'moves a continued line with its key',
    '[a]\nk = x \\\n  y\n',
    (file) => file.format({ align: false, indent: '  ' }),
    '[a]\n  k = x \\\n    y\n',
  ],
  [
    'leaves the lines of a quoted value',
    '[a]\nk = """x\ny"""\n',
    (file) => file.format({ align: false, indent: '  ' }),
    '[a]\n  k = """x\ny"""\n',
  ],
]);

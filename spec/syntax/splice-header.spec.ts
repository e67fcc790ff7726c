import { testEdits } from './edit-table';

const THREE = '[a]\nk = 1\n\n; about b\n[b]\nk = 2\n\n[c]\nk = 3\n';

testEdits([
  ['a new section adds no second blank line', '[a]\n\n', (file) => file.newSection('b'), '[a]\n\n[b]\n'],
  [
    'a new section follows an unclosed comment',
    '[a]\r\n; end',
    (file) => file.newSection('b'),
    '[a]\r\n; end\r\n\r\n[b]\r\n',
  ],
  [
    'the first section goes with the blank line below it',
    THREE,
    (file) => file.deleteSection('a'),
    '; about b\n[b]\nk = 2\n\n[c]\nk = 3\n',
  ],
  ['a middle section goes with its comment', THREE, (file) => file.deleteSection('b'), '[a]\nk = 1\n\n[c]\nk = 3\n'],
  [
    'the last section goes with the blank line above it',
    THREE,
    (file) => file.deleteSection('c'),
    '[a]\nk = 1\n\n; about b\n[b]\nk = 2\n',
  ],
  [
    'a directive outlives its section',
    '[a]\n[b]\nk = 1\n!include x.cnf\n',
    (file) => file.deleteSection('b'),
    '[a]\n!include x.cnf\n',
    { dialect: 'mysql' },
  ],
  [
    'a rename reaches every header of the name',
    '[a] ; one\n[b]\n [a]\n',
    (file) => file.section('a').rename('z'),
    '[z] ; one\n[b]\n [z]\n',
  ],
  [
    'a new body takes the line ends of its header',
    '[r]\r\nold\r\n\r\n[s]\r\n',
    (file) => file.section('r').setBody('x\ny'),
    '[r]\r\nx\r\ny\r\n\r\n[s]\r\n',
    { unparseableSections: ['r'] },
  ],
]);

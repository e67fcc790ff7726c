import { parse } from '../../lib';

const text = `[s]\n${Array.from({ length: 400 }, (_, n) => `; about\nk${n} = ${n % 10}\n`).join('')}`;

test('origin and dirty follow any edits to a long file', () => {
  const file = parse(text);
  const section = file.section('s');
  const edits = [
    (key) => key.setValue('one\ntwo'),
    (key) => section.deleteKey(key.name),
    (key) => (key.comment = 'a\nb\nc'),
    (key) => key.commentOut(),
    (key) => key.moveAfter(section.keys()[7]),
    (key) => Array.from({ length: 40 }, (_, n) => section.newKey(`${key.name}-${n}`, 1)),
    (key) => expect(() => section.reflectFrom({ [key.name]: 'a\nb', '': 1 })).toThrow(),
  ];
  for (let step = 0; step < 70; step++) {
    const keys = section.keys();
    edits[step % edits.length](keys[(step * 131) % keys.length]);
    const fresh = parse(file.toString()).section('s');
    expect(section.keys().map((key) => key.origin)).toEqual(fresh.keys().map((key) => key.origin));
    expect(file.dirty).toBe(true);
  }
});

test('edits that come to nothing leave a File clean', () => {
  const file = parse(text);
  const key = file.section('s').key('k5');
  const dirtyAfter = (edit) => (edit(), file.dirty);
  const edits = [() => key.setValue(6), () => key.setValue(5), () => key.commentOut(), () => key.uncomment()];
  expect(edits.map(dirtyAfter)).toEqual([true, false, true, false]);
});

test('the keys of a large file read the same, before and after there is an index', () => {
  const file = parse(`[s]\nk = 1\n- = a\n${'x = 0\n'.repeat(50_000)}[t]\n[s]\nK = 2\n`, { insensitive: true });
  const section = file.section('s');
  const reading = () => ['k', 'absent'].map((name) => section.key(name).values());
  expect(reading()).toEqual([['1', '2'], []]);
  section.key('k').setValue(3);
  section.newKey('absent', 4);
  expect(reading()).toEqual([['1', '3'], ['4']]);
  expect([section.key('#1').value(), section.keyStrings()]).toEqual(['a', ['k', '#1', 'x', 'absent']]);
  expect(reading()).toEqual([['1', '3'], ['4']]);
});

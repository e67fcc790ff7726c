import { EditError, parse } from '../../lib';
import { withCode } from '../with-code';

describe('numbered keys', () => {
  test('close up when one goes', () => {
    const file = parse('[f]\n- = a\n- = b\n- = c\n');
    const section = file.section('f');
    section.deleteKey('#1');
    expect(section.newKey('-', 'd').name).toBe('#3');
    expect(section.keysHash()).toEqual({ '#1': 'b', '#2': 'c', '#3': 'd' });
    expect(file.toString()).toBe('[f]\n- = b\n- = c\n- = d\n');
  });

  test('are only added by newKey', () => {
    expect(() => parse('').section('').key('-').setValue(1)).toThrow(EditError);
  });

  test('never override one another, though go-ini counts from each header', () => {
    const file = parse('[f]\n- = a\n[f]\n', { dialect: 'go-ini' });
    expect(() => file.section('f').newKey('-', 'b')).toThrow(withCode('NAME_TAKEN'));
    expect(file.section('f').keysHash()).toEqual({ '#1': 'a' });
  });
});

test('handles keep their numbers while keys come and go', () => {
  const file = parse('[s]\n- = a\n- = b\nk = 1\n- = c\n');
  const section = file.section('s');
  const handles = ['#1', '#2', '#3'].map((name) => section.key(name));
  const values = () => handles.map((key) => key.value());
  section.deleteKey('#1');
  expect([values(), section.hasKey('#3')]).toEqual([['b', 'c', ''], false]);
  expect(section.newKey('-', 'd')).toBe(handles[2]);
  section.deleteKey('#2');
  handles[2].setValue('named');
  expect([values(), file.toString()]).toEqual([['b', 'd', 'named'], '[s]\n- = b\nk = 1\n- = d\n"#3" = named\n']);
});

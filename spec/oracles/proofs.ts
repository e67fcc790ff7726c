// The proofs that the specs of PHP, systemd, GLib and npm share.
import fc from 'fast-check';
import { type DialectName, EditError, type File, type Key, parse, ParseError } from '../../lib';
import type { Owner, Settings } from './owners';
import { oneOf, runOf, sample } from './random';

export interface Trial {
  readonly dialect: DialectName;
  readonly owner: Owner;
  /** What the owner should make of a key. */
  readonly valueOf: (key: Key) => unknown;
}

export const awkwardText = runOf(
  oneOf(...'"\'`#;\\\\  \t\n\r=:[]%!|&()${}nsaà\u00a0\u2028雪😀', '\\"', '\r\n', '${X}', 'on', 'null', 'E_ALL', '1'),
  5,
);

function settingsOf(file: File, { valueOf }: Trial): Settings {
  const keys = file.sections().flatMap((section) => section.keys().map((key) => [section.name, key] as const));
  return Object.fromEntries(keys.map(([section, key]) => [`${section}.${key.name}`, valueOf(key)]));
}

export function readWithInikeep(text: string, trial: Trial): Settings {
  try {
    const file = parse(text, { dialect: trial.dialect });
    expect(file.toString()).toBe(text);
    return settingsOf(file, trial);
  } catch (error) {
    if (error instanceof ParseError) return 'rejected';
    throw error;
  }
}

/** Returns the number of texts that both reject. */
export function expectSameReading(trial: Trial, texts: string[]): number {
  const theirs = trial.owner(texts);
  texts.forEach((text, n) => expect([text, theirs[n]]).toEqual([text, readWithInikeep(text, trial)]));
  return theirs.filter((settings) => settings === 'rejected').length;
}

/** Makes each edit in a copy of `text`, and has the owner read the result. Returns the inputs that were refused. */
export function expectEditsRead<Input>(
  trial: Trial,
  text: string,
  inputs: Input[],
  edit: (file: File, input: Input) => void,
): Input[] {
  const outputs: string[] = [];
  const refused = inputs.filter((input) => {
    const file = parse(text, { dialect: trial.dialect });
    try {
      edit(file, input);
    } catch (error) {
      if (error instanceof EditError) return true;
      throw error;
    }
    expect([input, readWithInikeep(file.toString(), trial)]).toEqual([input, settingsOf(file, trial)]);
    outputs.push(file.toString());
    return false;
  });
  expect(expectSameReading(trial, outputs)).toBe(0);
  return refused;
}

/** Sets key `k` of section `a` to each value. Returns those that were refused. */
export function expectValuesRead(trial: Trial, text: string, method: 'setValue' | 'setString' = 'setValue'): string[] {
  return expectEditsRead(trial, text, sample(awkwardText, 600), (file, value) => {
    const key = file.section('a').key('k');
    key[method](value);
    expect(key.value()).toBe(value);
  });
}

export function expectNamesRead(trial: Trial): void {
  const names = sample(awkwardText, 600).filter((name) => name !== '');
  const keys = expectEditsRead(trial, '[a]\nk=v\n', names, (file, name) => file.section('a').newKey(name, 'x'));
  const sections = expectEditsRead(trial, '[a]\nk=v\n', names, (file, name) => file.section(name).newKey('k', 'x'));
  expect(Math.max(keys.length, sections.length)).toBeLessThan(names.length * 0.95);
}

/** The owner must read each key of the later source as it would read it there. */
export function expectMergesRead(trial: Trial, first: string, later: string): void {
  const file = parse(first, { dialect: trial.dialect });
  file.append(Buffer.from(later));
  const [merged, above, below] = trial.owner([file.toString(), first, later]);
  expect(merged).toEqual({ ...(above as object), ...(below as object) });
  expect(below).not.toBe('rejected');
}

const step = fc.record({
  edit: fc.nat(),
  section: oneOf('a', 'b', 'c'),
  key: oneOf('x', 'y', 'z'),
  value: oneOf('', 'plain', 'ends\\', 'two\nlines', '\n[b]', 'a ; "b', "it's"),
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

const keyOf = (file: File, { section, key }: Step) => file.section(section).key(key);
const EDITS: ((file: File, step: Step) => unknown)[] = [
  (file, step) => keyOf(file, step).setValue(step.value),
  (file, step) => (keyOf(file, step).comment = step.value),
  (file, step) => (keyOf(file, step).inlineComment = step.value),
  (file, step) => keyOf(file, step).exists && keyOf(file, step).rename('renamed'),
  (file, step) => keyOf(file, step).commentOut(),
  (file, step) => keyOf(file, step).uncomment(),
  (file, { section, key }) => file.section(section).deleteKey(key),
  (file, { section }) => file.deleteSection(section),
  (file, { section, value }) => (file.newSection(section).comment = value),
  (file, { key }) => file.format({ align: true, indent: key === 'x' ? '' : '  ' }),
];

/** Runs of edits of every kind. A refused one is passed over. */
export function expectEditRunsRead(trial: Trial, text: string): void {
  expectEditsRead(trial, text, sample(fc.array(step, { minLength: 1, maxLength: 6 }), 300), (file, steps) => {
    for (const each of steps) {
      try {
        EDITS[each.edit % EDITS.length]!(file, each);
      } catch (error) {
        if (!(error instanceof EditError)) throw error;
      }
    }
  });
}

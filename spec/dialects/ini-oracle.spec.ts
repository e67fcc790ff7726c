import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { EditError, type File, type Options, parse, ParseError } from '../../lib';
import { describeWith, GO_PATH } from '../oracles/available';
import { anyKeyName, anyValue, awkwardText, optionsIn, runs, textIn } from '../properties/arbitraries';

interface Case {
  text: string;
  options: Options;
}

function readingOf(file: File) {
  return file.sections().map((section, at) => ({
    name: at === 0 ? '' : section.name,
    body: section.body(),
    keys: section.keys().map((key) => ({
      name: key.name,
      value: key.value(),
      shadows: key.valueWithShadows(),
      nested: key.nestedValues(),
    })),
  }));
}

type Reading = ReturnType<typeof readingOf> | null;

function tryParse({ text, options }: Case): File | undefined {
  try {
    return parse(text, options);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** The differences that the manual lists. */
function isKnownDifference(file: File, { text, options }: Case): boolean {
  const keys = file.sections().flatMap((section) => section.keys());
  const repeats = keys.some((key) => key.values().length > 1);
  const hasLoneLine = options.allowBooleanKeys || options.skipUnrecognizableLines;
  return Boolean(
    // go-ini then keeps [DEFAULT] apart from the keys above the first header.
    ((options.insensitive || options.insensitiveSections) && text.includes('[DEFAULT]')) ||
    // Before 1.66.6 it does not skip a key with no name.
    (options.skipUnrecognizableLines && /^\s*[=:]/m.test(text)) ||
    // It rejects a shadow of a boolean or a numbered key.
    (options.allowShadows && (options.allowBooleanKeys || text.includes('#1')) && repeats) ||
    // It does not take the white space that ends a continued value for a nested value.
    (options.allowNestedValues && /\\\s*\n[ \t]/.test(text)) ||
    // It pools the nested values of a repeated key, and collects them across a line with no delimiter.
    (options.allowNestedValues && (repeats || (hasLoneLine && /^[ \t]/m.test(text)))),
  );
}

describeWith('go', 'the go-ini dialect and the real go-ini', () => {
  let folder: string;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'inikeep-go-'));
    const env = { ...process.env, GO111MODULE: 'off', GOPATH: GO_PATH, GOCACHE: join(folder, 'cache') };
    execFileSync('go', ['build', '-o', join(folder, 'oracle'), join(__dirname, 'ini-oracle', 'main.go')], { env });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function askGo(cases: Case[]): Reading[] {
    const output = execFileSync(join(folder, 'oracle'), { input: JSON.stringify(cases), maxBuffer: 2 ** 30 });
    const readings = JSON.parse(output.toString()) as Reading[];
    // Under `insensitive` go-ini names the top section in lower case.
    return readings.map((sections) => sections?.map((each, at) => (at === 0 ? { ...each, name: '' } : each)) ?? null);
  }

  function expectAgreement(all: Case[]) {
    const files = all.map(tryParse);
    const theirs = askGo(all);
    const compared = all
      .map((given, at) => ({ ...given, file: files[at], go: theirs[at] }))
      .filter((each) => !each.file || !isKnownDifference(each.file, each))
      .map(({ file, ...rest }) => ({ ...rest, ours: file ? readingOf(file) : null }));
    const differing = compared.filter(({ ours, go }) => JSON.stringify(ours) !== JSON.stringify(go));
    expect(differing.slice(0, 3)).toEqual([]);
    expect(compared.filter(({ go }) => go).length).toBeGreaterThan(all.length / 2);
  }

  const start = fc.record({ text: textIn('go-ini'), options: optionsIn('go-ini') });

  test('read random files alike, and reject the same ones', () => {
    expectAgreement(fc.sample(start, runs(4000)));
  });

  test('read awkward values alike', () => {
    const text = fc.tuple(awkwardText, awkwardText).map((parts) => `k = ${parts.join('')}\nz = 1\n`);
    expectAgreement(fc.sample(fc.record({ text, options: optionsIn('go-ini') }), runs(4000)));
  });

  test('agree on files that inikeep has edited', () => {
    const edits = fc.record({ start, key: anyKeyName, value: anyValue, comment: awkwardText });
    const written = fc.sample(edits, runs(3000)).flatMap(({ start, key, value, comment }) => {
      const file = tryParse(start);
      if (!file) return [];
      try {
        const added = file.section('s').newKey(key, value);
        added.comment = comment;
        added.inlineComment = comment;
      } catch (error) {
        if (!(error instanceof EditError)) throw error;
      }
      return file.dirty ? [{ text: file.toString(), options: start.options }] : [];
    });
    expectAgreement(written);
  });

  test('go-ini reads each awkward value that inikeep sets, and none is refused', () => {
    const chosen = ['', ' x ', 'a#b', 'a ; b', '"q"', "'q'", '`q`', '"""', 'C:\\d\\', 'a\nb', 'a\r\nb', '\n', 'à'];
    const values = [
      ...chosen,
      ...fc.sample(awkwardText, runs(1000)).filter((value) => !/`[^]*\n|"""[^]*\n/.test(value)),
    ];
    const options: Options = { dialect: 'go-ini' };
    const cases = values.map((value) => {
      const file = parse('[s]\nk = old ; note\nz = 1\n', options);
      file.section('s').key('k').setValue(value);
      return { text: file.toString(), options };
    });
    const read = askGo(cases).map((sections) => sections?.[1]?.keys.map((key) => key.value));
    expect(read).toEqual(values.map((value) => [value, '1']));
  });
});

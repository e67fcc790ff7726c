import type { ChildNames, Dialect, DialectSettings, IncludeRules, SyntaxOption } from '../dialects/dialect';
import { DIALECTS, dialectOfPath } from '../dialects/table';
import type { DialectName, Options } from '../options';
import type { Syntax } from '../syntax/syntax';
import { checkOptions, invalidOption } from './check-options';
import { LOAD_RULES } from './load-rules';

export const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

/** The options of one File, checked and joined with its dialect. */
export class Settings {
  readonly options: Options;
  readonly dialectName: DialectName;
  readonly dialect: Dialect;
  /** What the syntax reads by. `newBooleanKey` and `newRawSection` add to it. */
  readonly grammar: DialectSettings;
  readonly syntax: Syntax;
  readonly maxBytes: number;
  /** The folded name of the section that holds the keys above the first header. */
  readonly topName: string;
  readonly children: ChildNames;

  constructor(options: Options | undefined, firstPath: string | undefined) {
    this.options = checkOptions(options, LOAD_RULES);
    this.dialectName = this.options.dialect ?? (firstPath === undefined ? 'ini' : dialectOfPath(firstPath));
    this.dialect = DIALECTS[this.dialectName]();
    this.grammar = grammarOf(this.dialectName, this.options);
    this.syntax = this.dialect.syntax(this.grammar);
    this.maxBytes = this.options.maxBytes ?? DEFAULT_MAX_BYTES;
    this.topName = this.syntax.foldSection(this.dialect.topSection);
    this.children = this.dialect.children ?? delimitedNames(this.grammar.childSectionDelimiter || '.');
  }

  /** Whether a repeated key has shadows, as opposed to values that were overridden. */
  get hasShadows(): boolean {
    return this.options.allowShadows === true || this.dialect.repeats === 'normal';
  }

  /** Undefined where includes are not followed. */
  get includeRules(): IncludeRules | undefined {
    return this.options.includes === false ? undefined : this.dialect.includes;
  }

  /** Whether each header of this folded name starts a section of its own. */
  splitsRepeatsOf(name: string): boolean {
    return this.options.allowNonUniqueSections === true && (name !== this.topName || this.dialect.allowsTopKeys);
  }

  /** Whether neither `valueMapper` nor `%(name)s` could change a value. */
  readsAsItIs(value: string): boolean {
    return !this.options.valueMapper && !(this.grammar.interpolation && value.includes('%'));
  }

  foldSection(name: string): string {
    return name === '' ? this.topName : this.syntax.foldSection(name);
  }
}

function grammarOf(dialectName: DialectName, options: Options): DialectSettings {
  const { defaults, adjustable } = DIALECTS[dialectName]();
  const grammar = { ...defaults };
  if (Object.keys(options).every((name) => name === 'dialect')) return grammar;
  const { insensitive } = options;
  const wishes: Options = { insensitiveSections: insensitive, insensitiveKeys: insensitive, ...options };
  for (const name of Object.keys(defaults) as SyntaxOption[]) {
    const wish = wishes[name];
    if (wish === undefined || String(wish) === String(defaults[name])) continue;
    if (!adjustable.includes(name)) {
      const given = name in options ? name : 'insensitive';
      throw invalidOption(
        `the ${dialectName} dialect cannot honour \`${given}\`; drop it, or choose another \`dialect\``,
      );
    }
    Object.assign(grammar, { [name]: wish });
  }
  if (!grammar.keyValueDelimiters.includes(grammar.keyValueDelimiterOnWrite.trim())) {
    throw invalidOption(
      '`keyValueDelimiterOnWrite` must be one of `keyValueDelimiters`, or new keys would not read back',
    );
  }
  return grammar;
}

function delimitedNames(delimiter: string): ChildNames {
  return {
    join: (parent, child) => parent + delimiter + child,
    cut: (parent, name) =>
      name.startsWith(parent + delimiter) ? name.slice(parent.length + delimiter.length) : undefined,
  };
}

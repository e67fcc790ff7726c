import { invalidArgument, quoted } from '../errors';
import { BOOLEAN, checkOptions, type Rule, STRING } from '../settings/check-options';
import type { Converter } from '../values/converter';
import { converters } from '../values/converters';
import type { Field } from '../values/shape';
import { timeIn } from '../values/time-layout';
import { customConverter } from './custom-type';
import { fieldFor, ruleIn, type KeyRule, type SectionRule } from './field';
import type { FieldMakers } from './field-makers';
import { listRule, membersOf } from './rules';

const ANYTHING: Rule = { expected: 'anything', accepts: () => true };
const SECTION_OPTIONS = { name: STRING, comment: STRING, topLevel: BOOLEAN };
const OPTIONAL_SECTION_OPTIONS = { ...SECTION_OPTIONS, optional: BOOLEAN };
const KEY_OPTIONS = { name: STRING, comment: STRING, optional: BOOLEAN, default: ANYTHING, omitEmpty: BOOLEAN };
const LIST_OPTIONS = { ...KEY_OPTIONS, delimiter: STRING };

/** The fields of a shape, for `mapTo`, `reflectFrom` and `result`. */
export const t: FieldMakers = {
  string: (options) => valueField(converters.string, options),
  bool: (options) => valueField(converters.bool, options),
  int: (options) => valueField(converters.int, options),
  uint: (options) => valueField(converters.uint, options),
  int64: (options) => valueField(converters.int64, options),
  uint64: (options) => valueField(converters.uint64, options),
  float64: (options) => valueField(converters.float64, options),
  size: (options) => valueField(converters.size, options),
  duration: (options) => valueField(converters.duration, options),
  time: (options) => valueField(converters.time, options),
  timeFormat: (layout, options) => valueField(timeIn(layout), options),
  oneOf: (words, options) => valueField(wordFrom(words), options),
  custom: (type, options) => valueField(customConverter(type), options),
  list: (item, options) => keyField(listRule(converterIn(item), options?.delimiter), options, LIST_OPTIONS),
  repeated: (item, options) => keyField({ kind: 'repeated', converter: converterIn(item) }, options, KEY_OPTIONS),
  section: (shape, options) => sectionField('section', shape, options),
  sections: (shape, options) => sectionField('sections', shape, options),
  children: (shape, options) => sectionField('children', shape, options),
};

function valueField<T>(converter: Converter<unknown>, options: object | undefined): Field<T> {
  return keyField({ kind: 'value', converter }, options, KEY_OPTIONS);
}

function keyField<T>(rule: KeyRule, options: object | undefined, known: Record<string, Rule>): Field<T> {
  checkOptions(options, known);
  return fieldFor({ ...options, ...rule });
}

function sectionField<T>(kind: SectionRule['kind'], shape: unknown, options: object | undefined): Field<T> {
  checkOptions(options, kind === 'section' ? OPTIONAL_SECTION_OPTIONS : SECTION_OPTIONS);
  return fieldFor({ ...options, kind, members: membersOf(shape) });
}

function converterIn(item: unknown): Converter<unknown> {
  const rule = ruleIn(item);
  if (rule?.kind !== 'value') throw invalidArgument('the item of a list must be a field such as t.string()');
  return rule.converter;
}

function wordFrom(words: readonly string[]): Converter<string> {
  if (!Array.isArray(words) || words.length === 0 || words.some((word) => typeof word !== 'string')) {
    throw invalidArgument('t.oneOf takes an array of one string or more');
  }
  const find = (value: unknown): string | undefined => words.find((word) => word === value);
  return { expected: `one of ${words.map(quoted).join(', ')}`, parse: find, format: find };
}

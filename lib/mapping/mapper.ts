// The work behind `mapTo`, `reflectFrom` and `result`: the functions of a `Mapper`.
import { IniError, invalidArgument, NotFoundError, quoted, ValueError } from '../errors';
import { BOOLEAN, checkOptions, type Rule } from '../settings/check-options';
import type { MappingContext } from '../model/mapper';
import type { Key } from '../model/key';
import type { Section } from '../model/section';
import type { MapOptions, Result } from '../values/shape';
import { isKeyRule, ruleIn, type KeyRule } from './field';
import { Layout } from './layout';
import { MappingError } from './mapping-error';
import { defaultOf, mayBeMissing, readKey } from './read-key';
import { reflect } from './reflect';
import { membersOf } from './rules';
import { isSchema, readSchema } from './schema';
import { ShapeReader } from './shape-reader';
import { unknownNames } from './unknown-names';

const MAP_RULES: Readonly<Record<keyof MapOptions, Rule>> = {
  lenient: BOOLEAN,
  unknownKeys: { expected: "'ignore' or 'error'", accepts: (value) => value === 'ignore' || value === 'error' },
};

export function mapTo(
  context: MappingContext,
  section: Section | undefined,
  shape: unknown,
  options: unknown,
): unknown {
  const { lenient = false, unknownKeys = 'ignore' } = checkOptions(options as MapOptions | undefined, MAP_RULES);
  const layout = new Layout(context);
  if (isSchema(shape)) {
    if (!lenient && unknownKeys === 'ignore') return readSchema(layout, section, shape);
    throw invalidArgument('`lenient` and `unknownKeys` are for shapes: a schema decides these itself');
  }

  const reader = new ShapeReader(layout, lenient);
  const object = reader.readObject(section ?? layout.top, membersOf(shape), []);
  const { asked } = reader;
  const unknown =
    unknownKeys === 'error' ? unknownNames(layout, asked, section ? [...asked.keys()] : context.file.sections()) : [];
  const issues = [...reader.issues, ...unknown];
  if (issues.length > 0) throw new MappingError(issues);
  return object;
}

export function reflectFrom(
  context: MappingContext,
  section: Section | undefined,
  value: unknown,
  shape: unknown,
): void {
  if (isSchema(shape)) throw invalidArgument('a schema cannot write values: give reflectFrom a shape, or none');
  const layout = new Layout(context);
  reflect(layout, section ?? layout.top, shape === undefined ? undefined : membersOf(shape), value);
}

export function result(context: MappingContext, key: Key, field: unknown): Result<unknown> {
  const rule = ruleIn(field);
  if (!rule || !isKeyRule(rule)) throw invalidArgument('result takes the field of a key, such as t.int()');
  try {
    return { value: valueOf(context, key, rule), error: undefined };
  } catch (error) {
    if (error instanceof IniError) return { value: undefined, error };
    throw error;
  }
}

function valueOf(context: MappingContext, key: Key, rule: KeyRule): unknown {
  if (!key.exists) {
    if (mayBeMissing(rule)) return defaultOf(rule);
    throw new NotFoundError('NO_KEY', `key ${quoted(key.name)} does not exist`);
  }
  const { value, faults } = readKey(context, key, rule);
  const [fault] = faults;
  if (fault) throw new ValueError('INVALID_VALUE', `key ${quoted(key.name)} ${fault.reason}`, fault.origin);
  return value;
}

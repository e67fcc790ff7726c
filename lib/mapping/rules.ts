import { invalidArgument, quoted } from '../errors';
import type { Converter } from '../values/converter';
import { converters } from '../values/converters';
import { listOf } from '../values/list';
import { converterOf } from '../values/scalar';
import { isRecord } from './is-record';
import { ruleIn, type KeyRule, type Members, type Rule } from './field';

/** The rules of a shape, with its literals and nested objects spelled out. */
export function membersOf(shape: unknown): Members {
  if (!isRecord(shape) || ruleIn(shape) || '~standard' in shape) {
    throw invalidArgument('a shape must be an object of fields, literals and nested shapes');
  }
  return new Map(Object.entries(shape).map(([property, member]) => [property, ruleOfMember(property, member)]));
}

function ruleOfMember(property: string, member: unknown): Rule {
  const rule = ruleIn(member);
  if (rule) return rule;
  if (isRecord(member) && !('~standard' in member)) return { kind: 'section', members: membersOf(member) };
  const literal = ruleOfLiteral(member);
  if (literal) return { ...literal, default: member };
  throw invalidArgument(`the shape's ${quoted(property)} must be a field such as t.string(), a literal or an object`);
}

/** The rule for writing a value that has no shape. */
export function ruleOfValue(value: unknown): Rule | undefined {
  if (value === undefined || value === null) return { kind: 'value', converter: converters.string, optional: true };
  if (isRecord(value)) return { kind: 'section', members: undefined };
  if (Array.isArray(value) && isRecord(value[0])) return { kind: 'sections', members: undefined };
  return ruleOfLiteral(value);
}

/** The rule for a scalar, or for an array of scalars of one type. */
function ruleOfLiteral(literal: unknown): KeyRule | undefined {
  if (!Array.isArray(literal)) {
    const converter = converterOf(literal);
    return converter && { kind: 'value', converter };
  }
  const item = literal.length === 0 ? converters.string : converterOf(literal[0]);
  return item && literal.every((each) => converterOf(each) === item) ? listRule(item) : undefined;
}

export function listRule(item: Converter<unknown>, delimiter?: string): KeyRule {
  return { kind: 'value', converter: listOf(item, delimiter), list: { item, delimiter } };
}

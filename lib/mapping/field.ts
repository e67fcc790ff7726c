import type { Converter } from '../values/converter';
import type { Field } from '../values/shape';

/** The options of a field that stands for a key. With neither `default` nor `optional`, the key is required. */
export interface FieldOptions<T> {
  /** The key's name, exactly. By default it is the property's, after `nameMapper`. */
  readonly name?: string;
  /** The value of a missing key. */
  readonly default?: T;
  /** A missing key gives undefined. */
  readonly optional?: boolean;
  /** `reflectFrom` leaves the key out for 0, false, an empty string and an empty list. */
  readonly omitEmpty?: boolean;
  /** Goes above the key when `reflectFrom` adds it. */
  readonly comment?: string;
}

/** The options of a field that stands for sections. */
export interface SectionOptions {
  /** The section's name, exactly. By default it is the property's, after `nameMapper`. */
  readonly name?: string;
  /** Goes above each header that `reflectFrom` adds. */
  readonly comment?: string;
  /** Inside another section's object, it stands for `[child]` and not for `[parent.child]`. */
  readonly topLevel?: boolean;
}

/** A field that stands for one value of a key, or (`repeated`) for each of its values. */
export interface KeyRule extends FieldOptions<unknown> {
  readonly kind: 'value' | 'repeated';
  readonly converter: Converter<unknown>;
  /** What `converter` is made of, where it reads a list. */
  readonly list?: ListParts;
}

export interface ListParts {
  readonly item: Converter<unknown>;
  /** Undefined for the dialect's own. */
  readonly delimiter: string | undefined;
}

/** A field that stands for one section, for the sections of one name, or for the children of one. */
export interface SectionRule extends SectionOptions {
  readonly kind: 'section' | 'sections' | 'children';
  /** Undefined where `reflectFrom` has only the value to go by. */
  readonly members: Members | undefined;
  readonly optional?: boolean;
}

/** What a field means. */
export type Rule = KeyRule | SectionRule;

/** A shape's rules, by property. */
export type Members = ReadonlyMap<string, Rule>;

/** A class, so that no section of a shape can be taken for a field. */
class RuleHolder {
  readonly rule: Rule;

  constructor(rule: Rule) {
    this.rule = rule;
  }
}

export function fieldFor<T>(rule: Rule): Field<T> {
  return new RuleHolder(rule) as unknown as Field<T>;
}

/** Undefined for anything that `t` did not make. */
export function ruleIn(field: unknown): Rule | undefined {
  return field instanceof RuleHolder ? field.rule : undefined;
}

export function isKeyRule(rule: Rule): rule is KeyRule {
  return rule.kind === 'value' || rule.kind === 'repeated';
}

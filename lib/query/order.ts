import type { Key } from '../model/key';
import type { Section } from '../model/section';
import type { Scalar } from '../values/scalar';
import type { Field } from '../values/shape';
import { compare, readLike } from './comparison';

/** A stable sort by the key `name`, with the sections that have no such value last. */
export function sortBy(sections: Section[], name: string, sign: 1 | -1, type?: Field<Scalar | undefined>): Section[] {
  const keys = sections.map((section) => section.key(name));
  const values = type ? keys.map((key) => key.result(type).value) : numbersOrTexts(keys);
  return sections
    .map((section, index) => ({ section, value: values[index] }))
    .sort(({ value: a }, { value: b }) =>
      a === undefined || b === undefined ? Number(a === undefined) - Number(b === undefined) : sign * compare(a, b),
    )
    .map(({ section }) => section);
}

function numbersOrTexts(keys: readonly Key[]): (Scalar | undefined)[] {
  const areNumbers = keys.every((key) => !key.exists || readLike(key, 0n) !== undefined);
  return keys.map((key) => readLike(key, areNumbers ? 0n : ''));
}

import assert from 'node:assert/strict';
import ini from 'ini';
import compat from 'inikeep/ini';
import { generate, SIZES, withKeys } from './inputs.mjs';
import { elapsed, inTurns, race } from './measure.mjs';
import { atLeast, atMost, note, speed } from './report.mjs';

const FEW = 5_000;
const MANY = 50_000;

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const keys = (count) => withKeys(times(count, (n) => ['main', `key${n}`]));
const sections = (count) => withKeys(times(count, (n) => [`a.section${n}.b`, 'key']));
const list = (count) => times(count, (n) => `list[] = ${n}\n`).join('');

/** The text to start from, and the nth change to its object. */
const CHANGES = {
  'keys set': [keys, (config, n) => (config.main[`key${n}`] = 'new')],
  'keys added': [keys, (config, n) => (config.main[`new${n}`] = 'new')],
  'keys deleted': [keys, (config, n) => delete config.main[`key${n}`]],
  'sections added': [sections, (config, n) => (config.a[`section${n}`].key = 'new')],
  'sections deleted': [sections, (config, n) => delete config.a[`section${n}`]],
  'items pushed': [list, (config) => config.list.push('new')],
  'items put first': [
    list,
    (config, n) => n === 0 && (config.list = [...config.list.map((item) => `-${item}`), ...config.list]),
  ],
  'items removed': [list, (config, n) => n > 0 && config.list.pop()],
};

function sampler(count, [start, change]) {
  const config = compat.parse(start(count));
  for (let n = 0; n < count; n++) change(config, n);
  return () => {
    globalThis.gc();
    return elapsed(() => compat.stringify(config));
  };
}

export function standIn() {
  for (const [size, bytes] of Object.entries(SIZES)) {
    const text = generate(bytes);
    assert.deepEqual(compat.parse(text), ini.parse(text));
    const { ours, theirs } = race({ ours: () => compat.parse(text), theirs: () => ini.parse(text) });
    note(`parse, ${size}: inikeep/ini ${speed(text, ours)}, ini ${speed(text, theirs)}`);
    atLeast('speed against ini', theirs / ours, 1.5);
  }
  for (const [name, change] of Object.entries(CHANGES)) {
    const { few, many } = inTurns({ few: sampler(FEW, change), many: sampler(MANY, change) }, 3);
    note(`stringify, ${name}: ${few.toFixed(1)} ms, then ${many.toFixed(1)} ms`);
    atMost('time of 50,000 against 5,000', many / few, 15);
  }
}

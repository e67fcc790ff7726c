import { parse } from 'inikeep';
import { withKeys } from './inputs.mjs';
import { elapsed, inTurns } from './measure.mjs';
import { atMost, note } from './report.mjs';

const FEW = 10_000;
const MANY = 100_000;

const LAYOUTS = {
  'in one section': (n) => ['main', `key${n}`],
  'across sections of 10': (n) => [`section${Math.floor(n / 10)}`, `key${n % 10}`],
};

const EDITS = {
  sets: { start: withKeys, apply: (section, key) => section.key(key).setValue('new') },
  adds: { start: () => '', apply: (section, key) => section.newKey(key, 'new') },
  deletes: { start: withKeys, apply: (section, key) => section.deleteKey(key) },
};

/** Times the edits and the write, so that work put off until the write still counts. */
function sampler(count, place, { start, apply }) {
  const places = Array.from({ length: count }, (_, n) => place(n));
  const text = start(places);
  return () => {
    const file = parse(text);
    globalThis.gc();
    return elapsed(() => {
      for (const [section, key] of places) apply(file.section(section), key);
      file.toBytes();
    });
  };
}

export function scaling() {
  for (const [name, edit] of Object.entries(EDITS)) {
    for (const [layout, place] of Object.entries(LAYOUTS)) {
      const { few, many } = inTurns({ few: sampler(FEW, place, edit), many: sampler(MANY, place, edit) });
      note(`${name} ${layout}: ${few.toFixed(1)} ms, then ${many.toFixed(1)} ms`);
      atMost('time of 100,000 against 10,000', many / few, 15);
    }
  }
}

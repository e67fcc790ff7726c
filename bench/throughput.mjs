import assert from 'node:assert/strict';
import ini from 'ini';
import { Ini } from 'ini-api';
import simpleParse from 'ini-simple-parser';
import { parse } from 'inikeep';
import jsIni from 'js-ini';
import { DIALECTS, generate, SIZES } from './inputs.mjs';
import { race } from './measure.mjs';
import { atLeast, atMost, note, speed } from './report.mjs';

// Each reader returns the total length of the values, which shows that all of them did the same work.
export function readFile(file) {
  let length = 0;
  for (const section of file.sections()) for (const key of section.keys()) length += key.string().length;
  return length;
}

function readObject(sections) {
  let length = 0;
  for (const name in sections) {
    const section = sections[name];
    for (const key in section) length += section[key].length;
  }
  return length;
}

function readLines({ sections }) {
  let length = 0;
  for (const { lines } of sections) for (const line of lines) if (line.key) length += String(line.value).length;
  return length;
}

const listSpeeds = (text, times) =>
  Object.entries(times)
    .map(([name, time]) => `${name} ${speed(text, time)}`)
    .join(', ');

export function read() {
  for (const [size, bytes] of Object.entries(SIZES)) {
    const text = generate(bytes);
    const readers = {
      inikeep: () => readFile(parse(text)),
      ini: () => readObject(ini.parse(text)),
      'js-ini': () => readObject(jsIni.parse(text, { autoTyping: false })),
      'ini-simple-parser': () => readObject(simpleParse(text, { inlineComments: true, inferStrings: true })),
      'ini-api': () => readLines(new Ini(text)),
    };
    const expected = readers.ini();
    for (const [name, reader] of Object.entries(readers)) assert.equal(reader(), expected, `${name} misread the input`);

    const times = race(readers);
    const { inikeep, ...peers } = times;
    note(`${size}: ${listSpeeds(text, times)}`);
    atLeast('speed against ini', peers.ini / inikeep, size === '8 MB' ? 2 : 3);
    atLeast('speed against the fastest peer', Math.min(...Object.values(peers)) / inikeep, 1);
  }
}

export function edit() {
  for (const [size, bytes] of Object.entries(SIZES)) {
    const text = generate(bytes);
    const sections = Object.entries(ini.parse(text));
    const [section, keys] = sections[sections.length >> 1];
    const [key] = Object.keys(keys);
    const editors = {
      inikeep() {
        const file = parse(text);
        file.section(section).key(key).setValue('changed');
        return file.toBytes();
      },
      ini() {
        const data = ini.parse(text);
        data[section][key] = 'changed';
        return ini.stringify(data);
      },
    };
    assert.deepEqual(ini.parse(Buffer.from(editors.inikeep()).toString()), ini.parse(editors.ini()));

    const times = race(editors);
    note(`${size}: ${listSpeeds(text, times)}`);
    atLeast('speed against ini', times.ini / times.inikeep, 6);
  }
}

export function dialects() {
  for (const [size, bytes] of Object.entries(SIZES)) {
    const texts = Object.fromEntries(DIALECTS.map((name) => [name, generate(bytes, name)]));
    const reader = (dialect) => () => readFile(parse(texts[dialect], { dialect }));
    const times = race(Object.fromEntries(DIALECTS.map((name) => [name, reader(name)])));
    const perByte = (name) => times[name] / texts[name].length;
    note(`${size}: ${DIALECTS.map((name) => `${name} ${speed(texts[name], times[name])}`).join(', ')}`);
    for (const name of DIALECTS.slice(1))
      atMost(`${name}: time per byte against ini`, perByte(name) / perByte('ini'), 2);
  }
}

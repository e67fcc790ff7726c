import { readFileSync } from 'node:fs';

const { readApi, SNAPSHOT } = require('./public-api');

const api = readApi();

test('the declarations compile without @types/node', () => {
  expect(api.errors()).toBe('');
});

test('every export and each of its members has a doc comment', () => {
  expect(api.undocumented()).toEqual([]);
});

test('the public API is that of the snapshot (after a deliberate change, run `npm run api`)', () => {
  expect(api.snapshot()).toBe(readFileSync(SNAPSHOT, 'utf8'));
});

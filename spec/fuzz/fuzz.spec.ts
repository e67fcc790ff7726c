import * as library from '../../lib';
import { scaled } from '../effort';
import { dialects } from './cases';
import { check } from './check';

const SEEDS = scaled(1500);

test.each(dialects)('mutated %s files give an exact round trip or an IniError', (dialect) => {
  let loaded = 0;
  for (let seed = 1; seed <= SEEDS; seed++) if (check(library, dialect, seed)) loaded++;
  // Both outcomes must occur, or the mutations are too wild or too tame to test anything.
  expect(loaded).toBeGreaterThan(SEEDS / 10);
  expect(loaded).toBeLessThan(SEEDS);
});

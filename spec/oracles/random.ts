import fc from 'fast-check';
import { scaled } from '../effort';

const SEED = 20261;

export const sample = <T>(arbitrary: fc.Arbitrary<T>, full: number) =>
  fc.sample(arbitrary, { seed: SEED, numRuns: scaled(full), unbiased: true });

export const oneOf = (...texts: string[]) => fc.constantFrom(...texts);

export const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));

export const runOf = (piece: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(piece, { maxLength }).map((texts) => texts.join(''));

export const weighted = (...choices: [number, fc.Arbitrary<string>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** A first line and up to six more, with LF or CRLF, and perhaps no line end after the last. */
export const fileOf = (first: fc.Arbitrary<string>, line: fc.Arbitrary<string>, lineEnds = ['\n', '\n', '\r\n']) =>
  fc
    .tuple(first, fc.array(line, { maxLength: 6 }), oneOf(...lineEnds), fc.boolean())
    .map(([head, lines, lineEnd, isClosed]) => [head, ...lines, ...(isClosed ? [''] : [])].join(lineEnd));

export const awkwardValue = runOf(
  oneOf(...'"\'`#;\\\\  \t\n\r\b\f=:[]%!nsaà\u00a0雪😀', '\\n', '\r\n', '[core]', 'word'),
  6,
);

/** The pieces of one awkward value that a line-based format has some chance of spelling. */
export const awkwardLines = runOf(oneOf(...'"\'#;\\ \n\n=:[]à', 'word', 'a b', '%%', '%(x)s'), 6);

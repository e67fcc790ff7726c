import { parseArgs } from 'node:util';

export interface Operand {
  readonly text: string;
  /** It starts with a dash, and no `--` came before it. */
  readonly looksLikeFlag: boolean;
}

export interface Flag {
  readonly name: string;
  readonly value: string | undefined;
}

/** Sorts the arguments into flags and operands. `withValue` names the flags that take a value. */
export function splitWords(args: readonly string[], withValue: string[]): { flags: Flag[]; operands: Operand[] } {
  // There are no short flags. parseArgs would still cut `-1` or `-Xmx2g` into some, so it never sees such words.
  const hasOneDash = (word: string): boolean => /^-[^-]/.test(word);
  const { tokens } = parseArgs({
    args: args.map((word) => (hasOneDash(word) ? 'hidden' : word)),
    options: Object.fromEntries(withValue.map((name) => [name, { type: 'string' }])),
    strict: false,
    tokens: true,
  });
  const endOfFlags = tokens.find((token) => token.kind === 'option-terminator')?.index ?? args.length;

  const flags: Flag[] = [];
  const operands: Operand[] = [];
  for (const token of tokens) {
    if (token.kind === 'option') {
      flags.push({ name: token.name, value: token.inlineValue === false ? args[token.index + 1] : token.value });
    } else if (token.kind === 'positional') {
      const text = args[token.index] ?? token.value;
      operands.push({ text, looksLikeFlag: hasOneDash(text) && token.index < endOfFlags });
    }
  }
  return { flags, operands };
}

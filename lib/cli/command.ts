import type { Options } from '../index';

/** The flags that belong to single commands, and whether each takes a value. */
export const COMMAND_FLAGS = {
  add: 'boolean',
  align: 'boolean',
  all: 'boolean',
  default: 'string',
  'dry-run': 'boolean',
  indent: 'string',
  json: 'boolean',
  raw: 'boolean',
  'show-origin': 'boolean',
} as const;

export type CommandFlag = keyof typeof COMMAND_FLAGS;
export type Flags = { readonly [Name in CommandFlag]?: (typeof COMMAND_FLAGS)[Name] extends 'string' ? string : true };

export interface Call<Operands = readonly string[]> {
  readonly operands: Operands;
  readonly flags: Flags;
  readonly options: Options;
}

export interface Command<Operands = readonly string[]> {
  /** As the help shows them, and as the command line is checked: `[NAME]` is optional and `NAME...` repeats. */
  readonly operands: readonly string[];
  readonly summary: string;
  /** The help line of each flag that the command takes. */
  readonly flags: Partial<Record<CommandFlag, string>>;
  /** Resolves to the exit code, where that is not 0. */
  run(call: Call<Operands>): Promise<number | void>;
}

import type { Options } from '../index';

/** The commands' own flags that take a value, and what the help calls it. */
export const VALUE_FLAGS = { default: 'TEXT', indent: 'COUNT' };

type Switch = 'add' | 'align' | 'all' | 'dry-run' | 'json' | 'raw' | 'show-origin';
type Flags = Readonly<Partial<Record<Switch, true> & Record<keyof typeof VALUE_FLAGS, string>>>;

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
  readonly flags: Partial<Record<keyof Flags, string>>;
  /** Resolves to the exit code, where that is not 0. */
  run(call: Call<Operands>): Promise<number | void>;
}

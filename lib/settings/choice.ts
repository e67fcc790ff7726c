import type { DialectName, Options } from '../options';
import { invalidOption } from './check-options';
import { conflictOf } from './grammar';
import { type KnownFile, knownFileAt } from './known-files';

/** Which rules a File is read by. */
export interface Choice {
  readonly dialect: DialectName;
  /** The row that the first path matches. */
  readonly known?: KnownFile | undefined;
  /** The same, where its settings are in force. */
  readonly row?: KnownFile;
  readonly reason: string;
  /** What reads the sources that the row rejects. */
  readonly fallback?: Choice | undefined;
}

/** A name is a hint, and never a way to fail: where its row cannot serve, the choice is the one that 0.1.0 made. */
export function choose(options: Options, firstPath: string | undefined): Choice {
  const asked = options.dialect;
  // `ini` is the way to ask for no program's rules.
  const known = firstPath === undefined || asked === 'ini' ? undefined : knownFileAt(firstPath);
  const dialect = asked ?? known?.fallback ?? 'ini';
  const conflict = conflictOf(dialect, options);
  const plain = (reason: string): Choice => {
    if (conflict) throw invalidOption(`${conflict}; drop it, or choose another \`dialect\``);
    return { dialect, known, reason };
  };
  if (!known || (asked && asked !== known.dialect)) {
    return plain(
      asked ? 'the `dialect` option chose it' : `there is no ${firstPath ? 'known file of this name' : 'path'}`,
    );
  }

  const named = `this name is read by ${known.owner}`;
  const rowConflict = conflictOf(known.dialect, options, known);
  if (rowConflict) return plain(`${named}, but ${rowConflict}`);
  const isOwnFallback = dialect === known.dialect && !known.options && !known.quirks;
  return {
    dialect: known.dialect,
    known,
    row: known,
    reason: known.note ? `${named}: ${known.note}` : named,
    fallback:
      conflict || isOwnFallback ? undefined : plain(`${named}, but its rules cannot read this File; see the warning`),
  };
}

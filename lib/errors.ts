/** A line of a source. */
export interface Origin {
  /** The file's absolute path, or the name of an in-memory source. */
  readonly source: string;
  /** Counted from 1. */
  readonly line: number;
  /** In a source made by `entries`, which has no lines to look at: the name of the variable or parameter. */
  readonly entry?: string;
}

/** Something that loaded, but perhaps not as its author meant. */
export interface Warning extends Origin {
  /** Names the kind of warning. Codes are stable; messages are not. */
  readonly code: string;
  /** The cause and the remedy, without the place. */
  readonly message: string;
}

/** What an error knows beyond its code and its message. */
export interface ErrorDetails {
  /** The file's path, or the name of an in-memory source. */
  readonly source?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
  /** The variable or parameter at fault, in a source made by `entries`. */
  readonly entry?: string;
  /** The offending line. */
  readonly excerpt?: string;
  /** The error behind this one. */
  readonly cause?: unknown;
}

/** The base of every error that inikeep throws. Files hold passwords, so a message never holds a value. */
export class IniError extends Error {
  override name = 'IniError';
  /** Names the kind of error. A failed system call keeps its own code, such as `ENOENT`. */
  readonly code: string;
  /** The file or in-memory source at fault, where there is one. */
  declare readonly source?: string;
  /** The line at fault, from 1. */
  declare readonly line?: number;
  /** The column at fault, from 1. */
  declare readonly column?: number;
  /** The variable or parameter at fault, in a source made by `entries`. */
  declare readonly entry?: string;
  /** The offending line. It is not enumerable, which keeps it out of logs. */
  declare readonly excerpt?: string;

  constructor(code: string, reason: string, details: ErrorDetails = {}) {
    const { source, line, column, entry, excerpt, cause } = details;
    super(prefixOf(details) + reason, cause === undefined ? undefined : { cause });
    this.code = code;
    const place = Object.entries({ source, line, column, entry }).filter(([, part]) => part !== undefined);
    Object.assign(this, Object.fromEntries(place));
    if (excerpt !== undefined) Object.defineProperty(this, 'excerpt', { value: excerpt });
  }
}

/** A source breaks the rules of its dialect or its encoding. */
export class ParseError extends IniError {
  override name = 'ParseError';
  declare readonly source: string;
  declare readonly line: number;
  declare readonly column: number;
}

/** A value cannot be read as the type that was asked for. */
export class ValueError extends IniError {
  override name = 'ValueError';
}

/** A file, section or key does not exist. */
export class NotFoundError extends IniError {
  override name = 'NotFoundError';
}

/** An edit was refused, and nothing changed. */
export class EditError extends IniError {
  override name = 'EditError';
}

/** Someone else changed or locked the file. */
export class ConflictError extends IniError {
  override name = 'ConflictError';
}

/** A source or a value is past one of the documented limits. */
export class LimitError extends IniError {
  override name = 'LimitError';
}

/** The place, as a message starts with it. */
export function prefixOf({ source, line, column, entry }: ErrorDetails): string {
  if (entry !== undefined) return `${quoted(entry)} in ${source}: `;
  const place = [source, line, column].filter((part) => part !== undefined);
  return place.length > 0 ? `${place.join(':')}: ` : '';
}

/** An error's message without the place. */
export function reasonOf(error: Error & ErrorDetails): string {
  const prefix = prefixOf(error);
  return error.message.startsWith(prefix) ? error.message.slice(prefix.length) : error.message;
}

const LONGEST_NAME_SHOWN = 80;

/** A name as a message shows it: quoted, on one line, and short. */
export function quoted(name: string): string {
  return JSON.stringify(name.length > LONGEST_NAME_SHOWN ? `${name.slice(0, LONGEST_NAME_SHOWN)}...` : name);
}

/** The error for a call that breaks its signature, which JavaScript callers can make. */
export function invalidArgument(reason: string): IniError {
  return new IniError('INVALID_ARGUMENT', reason);
}

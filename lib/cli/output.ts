import { sep } from 'node:path';
import { IniError, type Warning } from '../index';
import { namingFlags } from './option-flags';

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** A source's name, without the working folder. */
export function shortName(source: string): string {
  const folder = workingFolder();
  return folder !== undefined && source.startsWith(folder + sep) ? source.slice(folder.length + 1) : source;
}

/** A process may outlive its working folder, and can still work on absolute paths. */
function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

export function reportWarnings(warnings: readonly Warning[]): void {
  for (const { source, line, message } of warnings) {
    process.stderr.write(`${shortName(source)}:${line}:1: warning: ${namingFlags(message)}\n`);
  }
}

export function reportError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const source = error instanceof IniError ? error.source : undefined;
  const text =
    source !== undefined && message.startsWith(source)
      ? shortName(source) + namingFlags(message.slice(source.length))
      : `inikeep: ${namingFlags(message)}`;
  process.stderr.write(`${text}\n`);
}

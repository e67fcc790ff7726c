import { compileGlob, type GlobState } from './glob';

/** git's globs, in which only `**` crosses a slash. All readings of a pattern advance together, so none backtracks. */
export function wildmatch(pattern: string, caseless = false): (text: string) => boolean {
  const states = compileGlob(asBytes(pattern), caseless);
  return (text) => states !== undefined && matches(states, asBytes(text));
}

/** A pattern that matches just this text. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?[\\]/g, '\\$&');
}

function matches(states: readonly GlobState[], text: string): boolean {
  let live = withShortcuts(states, new Set([0]));
  for (const byte of text) {
    const next = new Set<number>();
    for (const at of live) {
      const state = states[at];
      if (state?.accepts(byte)) next.add(state.repeats ? at : at + 1);
    }
    if (next.size === 0) return false;
    live = withShortcuts(states, next);
  }
  return live.has(states.length);
}

/** Adds the states that can be reached without reading a byte. A Set's loop also visits what it gains. */
function withShortcuts(states: readonly GlobState[], live: Set<number>): Set<number> {
  for (const at of live) {
    const state = states[at];
    if (state?.repeats) live.add(at + 1);
    if (state?.skip) live.add(at + 1).add(at + state.skip);
  }
  return live;
}

function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

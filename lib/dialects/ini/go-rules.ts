import { type Pass, type Rules, saysNothing, skipSpace } from './pass';

/** What go-ini 1.66 does, traps included. */
export const GO_RULES: Rules = {
  loneReturnEndsLine: false,
  unifiesLineEnds: false,
  skipsEveryLine: false,
  takesForeignLines: false,

  commentStart({ text, settings, markers }: Pass, start: number, end: number): number {
    if (!settings.spaceBeforeInlineComment) return markers.next(start);
    const value = text.slice(start, end);
    const at = value.indexOf(value.includes(' #') ? ' #' : ' ;');
    return at < 0 ? end : start + at;
  },

  closingQuote: ({ text }: Pass, quote: string, _first: number, lineEnd: number): number =>
    text.lastIndexOf(quote, lineEnd),

  joins: (): boolean => true,

  bodyOf: (lines: string): string =>
    lines
      .split('\n')
      .filter((line) => !saysNothing(line, 0, line.length))
      .map((line) => line.slice(skipSpace(line, 0, line.length)))
      .join('\n'),
};

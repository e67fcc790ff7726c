import { ParseError } from '../errors';
import type { Scan } from '../syntax/scan';

/**
 * To git and MySQL, a file whose lines end in CR alone is one long line, often a comment. It is read as they read it,
 * but with a warning, or with an error that names this cause in place of its symptom.
 */
export function noticingLoneReturns(program: string, read: (scan: Scan) => void): (scan: Scan) => void {
  return (scan): void => {
    const at = scan.isFragment ? -1 : firstLoneReturn(scan);
    if (at < 0) return read(scan);
    const reason = `the lines of this file end in CR alone, so ${program} reads them as one; save it with LF or CRLF`;
    try {
      read(scan);
    } catch (error) {
      if (error instanceof ParseError) scan.fail(at, 'CR_LINE_ENDS', reason);
      throw error;
    }
    scan.warn(at, 'CR_LINE_ENDS', reason);
  };
}

/** In a text of one line, the offset of the first CR that more text follows. Otherwise -1. */
function firstLoneReturn(scan: Scan): number {
  return scan.lineEnd(0) < scan.text.length - 1 ? -1 : scan.text.trimEnd().indexOf('\r');
}

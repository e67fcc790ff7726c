import { isQuote } from '../../syntax/characters';

export const TRIPLE_QUOTE = '"""';

/** Whether the text from `start` to `end` lies in `"` or `'`, with no more of that quote inside. */
export function isEnclosed(text: string, start: number, end: number): boolean {
  if (end - start < 2 || !isQuote(text.charCodeAt(start))) return false;
  const last = end - 1;
  // Comparing the ends first keeps the search within them.
  return text[start] === text[last] && text.indexOf(text.charAt(start), start + 1) === last;
}

/**
 * A test of whole texts against a pattern in which `many` stands for any characters and `one` for one.
 * It goes back only to the last `many`, where a regular expression would try them all.
 */
export function wildcard(pattern: string, many: string, one: string): (text: string) => boolean {
  const wanted = [...pattern];
  return (text) => {
    const given = [...text];
    let [inPattern, inText] = [0, 0];
    let retry: { readonly inPattern: number; inText: number } | undefined;
    while (inText < given.length) {
      if (wanted[inPattern] === many) retry = { inPattern: ++inPattern, inText };
      else if (wanted[inPattern] === one || wanted[inPattern] === given[inText])
        [inPattern, inText] = [inPattern + 1, inText + 1];
      else if (retry) [inPattern, inText] = [retry.inPattern, ++retry.inText];
      else return false;
    }
    return wanted.slice(inPattern).every((character) => character === many);
  };
}

const asWritten = (name: string): string => name;
const lowerCase = (name: string): string => name.toLowerCase();

/** How names are folded. Every file shares these two functions, which lets the engine inline them. */
export function folding(isCaseless: boolean): (name: string) => string {
  return isCaseless ? lowerCase : asWritten;
}

/**
 * Finds the next of a few characters in a text that is read forwards.
 *
 * `indexOf` is far quicker than a loop, but cannot be stopped at the end of a line. So each find is remembered until
 * the reader has passed it, and no stretch of the text is searched twice.
 */
export class Seeker {
  private readonly targets: { readonly character: string; at: number }[] = [];
  private nearest = -1;

  constructor(
    private readonly text: string,
    characters: string,
  ) {
    for (const character of characters) this.targets.push({ character, at: -1 });
  }

  /** The first offset from `from` that holds one of the characters, or the text's length. `from` must never fall. */
  next(from: number): number {
    if (this.nearest >= from) return this.nearest;
    const { text } = this;
    let nearest = text.length;
    for (const target of this.targets) {
      if (target.at < from) {
        const found = text.indexOf(target.character, from);
        target.at = found < 0 ? text.length : found;
      }
      if (target.at < nearest) nearest = target.at;
    }
    return (this.nearest = nearest);
  }
}

const LONG = 4096;

/**
 * The blank lines and comment lines above an item.
 *
 * Deleting many keys piles their leftovers into one gap. Once it is long, its upper part is `settled`: only ever
 * concatenated, never looked into, so that each further edit costs no more than the first.
 */
export class Gap {
  static readonly NONE = new Gap('');

  constructor(
    /** The lines nearest the item: all of them, unless some have settled. */
    readonly recent: string,
    private readonly settled = '',
    private readonly firstSettledLine = '',
    readonly text = settled + recent,
  ) {}

  /** The gap of a text that may be long. */
  static of(text: string): Gap {
    const cut = text.length < LONG * 2 ? 0 : text.lastIndexOf('\n', text.length - LONG / 16) + 1;
    return cut === 0
      ? new Gap(text)
      : new Gap(text.slice(cut), text.slice(0, cut), text.slice(0, text.indexOf('\n') + 1), text);
  }

  get hasSettled(): boolean {
    return this.settled !== '';
  }

  /** Stands for the gap when its neighbours are read again. They can only be affected by its first line. */
  get sample(): string {
    return this.firstSettledLine + this.recent;
  }

  withRecent(recent: string): Gap {
    return new Gap(recent, this.settled, this.firstSettledLine);
  }

  followedBy(below: Gap): Gap {
    const above = this.text;
    if (above === '') return below;
    if (!this.hasSettled && !below.hasSettled && above.length < LONG) return new Gap(above + below.recent);
    const firstLine = this.firstSettledLine || (/^[^\n]*\n?/.exec(this.recent)?.[0] ?? '');
    return new Gap(below.recent, above + below.settled, firstLine);
  }
}

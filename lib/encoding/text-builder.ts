const FEW = 64;
const BATCH = 4096;

/** Joins any number of pieces. `+=` and an array both keep an object for each, which a large input cannot afford. */
export class TextBuilder {
  private joined = '';
  private count = 0;
  private batch: string[] | undefined = undefined;

  add(piece: string): this {
    if (piece === '') return this;
    if (++this.count <= FEW) this.joined += piece;
    else if ((this.batch ??= []).push(piece) === BATCH) this.flush();
    return this;
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get text(): string {
    this.flush();
    return this.joined;
  }

  private flush(): void {
    if (this.batch) this.joined += this.batch.join('');
    this.batch = undefined;
  }
}

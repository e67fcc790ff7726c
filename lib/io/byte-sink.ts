const LEAST_GROWTH = 65_536;

/** Gathers bytes whose total is not known ahead, in time and memory that do not depend on how they are cut up. */
export class ByteSink {
  length = 0;
  private buffer: Uint8Array;

  constructor(capacity = 0) {
    this.buffer = new Uint8Array(capacity);
  }

  /** The free space, of at least `least` bytes. The caller fills its start, and adds to `length`. */
  room(least = 1): Uint8Array {
    if (this.length + least > this.buffer.length) {
      const larger = new Uint8Array(this.length + Math.max(least, this.length, LEAST_GROWTH));
      larger.set(this.bytes());
      this.buffer = larger;
    }
    return this.buffer.subarray(this.length);
  }

  add(bytes: Uint8Array): void {
    this.room(bytes.length).set(bytes);
    this.length += bytes.length;
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}

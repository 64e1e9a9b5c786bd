import { concat } from '../documents/concat.js';
import { isReadFault, type Piece } from '../documents/split.js';
import type { Fault } from '../issue/fault.js';

/** Gives a stream's bytes by the count. It gives fewer at the end, and at a fault until that is passed. */
export class ByteReader {
  position = 0;
  private chunk: Uint8Array = new Uint8Array();
  private fault: Fault<never> | undefined;

  constructor(private readonly pieces: AsyncIterator<Piece>) {}

  async take(length: number): Promise<Uint8Array> {
    if (length <= this.chunk.length) return this.cut(length);
    const parts: Uint8Array[] = [];
    for await (const part of this.stream(length)) parts.push(part);
    return concat(parts);
  }

  async *stream(length: number): AsyncGenerator<Uint8Array> {
    const end = this.position + length;
    while (this.position < end) {
      if (this.chunk.length > 0) {
        yield this.cut(end - this.position);
        continue;
      }
      if (this.fault) return;
      const { done, value } = await this.pieces.next();
      if (done) return;
      if (isReadFault(value)) this.fault = value;
      else this.chunk = value as Uint8Array;
    }
  }

  async skipTo(end: number): Promise<void> {
    if (end <= this.position) return;
    const parts = this.stream(end - this.position);
    for await (const _ of parts) {
      // Reading them is all that is wanted.
    }
  }

  putBack(bytes: Uint8Array): void {
    this.chunk = concat([bytes, this.chunk]);
    this.position -= bytes.length;
  }

  passFault(): Fault<never> | undefined {
    const { fault } = this;
    this.fault = undefined;
    return fault;
  }

  async close(): Promise<void> {
    await this.pieces.return?.();
  }

  private cut(most: number): Uint8Array {
    const part = this.chunk.subarray(0, most);
    this.chunk = this.chunk.subarray(most);
    this.position += part.length;
    return part;
  }
}

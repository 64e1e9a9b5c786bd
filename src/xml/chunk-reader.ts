import { utf16ByteOrder } from './encoding.js';

/** `bytes` is one byte per character: each document of the file may declare an encoding of its own. */
export type Form = 'bytes' | 'string' | 'utf-16le' | 'utf-16be' | 'utf-32';

const SIGNATURE_LENGTH = 4;

/** Turns chunks of input into strings in which markup can be searched for. */
export class ChunkReader {
  /** Known from the first characters on. */
  form: Form | undefined;
  private carried: Buffer = Buffer.alloc(0);

  constructor(private readonly encoding: string | undefined) {}

  read(chunk: string | Uint8Array, isLast: boolean): string {
    if (typeof chunk === 'string') {
      this.form ??= 'string';
      return chunk;
    }
    const view = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    const bytes = this.carried.length > 0 ? Buffer.concat([this.carried, view]) : view;
    if (isLast || bytes.length >= SIGNATURE_LENGTH) this.form ??= formOf(bytes, this.encoding);

    const isUtf16 = this.form === 'utf-16le' || this.form === 'utf-16be';
    const usable = this.form === undefined ? 0 : bytes.length - (isUtf16 ? bytes.length % 2 : 0);
    if (usable < bytes.length || this.carried.length > 0) this.carried = Buffer.from(bytes.subarray(usable));
    if (this.form === 'utf-16be') return Buffer.from(bytes.subarray(0, usable)).swap16().toString('utf16le');
    return bytes.toString(isUtf16 ? 'utf16le' : 'latin1', 0, usable);
  }

  /** How many bytes of the input a piece that `read` gave stands for. */
  sizeOf(text: string): number {
    if (this.form === 'string') return Buffer.byteLength(text);
    return this.form === 'bytes' ? text.length : text.length * 2;
  }
}

function formOf([first, second, third, fourth]: Buffer, encoding = ''): Form {
  if ((first === 0 && second === 0 && third === 0xfe) || (first === 0xff && third === 0 && fourth === 0))
    return 'utf-32';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb) return 'bytes';
  // UTF-16 without a mark shows in the zero halves of its first two characters.
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  const byteOrder = utf16ByteOrder(encoding);
  return byteOrder ? `utf-16${byteOrder}` : 'bytes';
}

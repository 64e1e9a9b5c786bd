import { closeSync, fstatSync, openSync, type PathLike, readSync } from 'node:fs';

/** A zip archive lists its entries at its end, so it cannot be read from front to back. */
export interface RandomAccess {
  size: number;
  /** Gives fewer bytes at the end. */
  read(position: number, length: number): Buffer;
}

export function openFile(path: PathLike): RandomAccess & { close(): void } {
  const descriptor = openSync(path, 'r');
  function read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  }
  return { size: fstatSync(descriptor).size, read, close: () => closeSync(descriptor) };
}

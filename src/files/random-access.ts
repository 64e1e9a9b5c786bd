import { closeSync, fstatSync, openSync, type PathLike, readSync } from 'node:fs';

export const CHUNK: number = 64 * 1024;

/** A zip archive lists its entries at its end, and gzip is checked before it is read. */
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

export function inMemory(content: Uint8Array): RandomAccess {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  return { size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) };
}

export function* slices(file: RandomAccess, start: number, end: number): Generator<Buffer> {
  for (let at = start; at < end; at += CHUNK) yield file.read(at, Math.min(CHUNK, end - at));
}

import { isUtf8 } from 'node:buffer';
import type { Path } from './source.js';

export function toPath(bytes: Buffer): Path {
  return isUtf8(bytes) ? bytes.toString() : bytes;
}

/** Bytes that have crossed threads are no `Buffer` any more. */
export function forNode(path: Path): string | Buffer {
  return typeof path === 'string' ? path : Buffer.from(path);
}

export function append(path: Path, rest: Path): Path {
  return typeof path === 'string' && typeof rest === 'string'
    ? path + rest
    : Buffer.concat([Buffer.from(path), Buffer.from(rest)]);
}

/** A name that is not UTF-8 is spelled as in a URL, so that two such names stay apart. */
export function nameOf(path: Path): string {
  if (typeof path === 'string') return path;
  const spell = (run: string): string => {
    const bytes = Buffer.from(run, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : bytes.toString('hex').toUpperCase().replace(/../g, '%$&');
  };
  return Buffer.from(path)
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, spell);
}

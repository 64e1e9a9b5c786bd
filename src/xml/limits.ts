import { constants } from 'node:buffer';

const MEBIBYTE = 1024 * 1024;

export const MAX_DEPTH = 64;
export const DEFAULT_MAX_BYTES: number = 64 * MEBIBYTE;

// A document has to fit in one string, together with the chunk that follows it.
const HIGHEST_MAX_BYTES = constants.MAX_STRING_LENGTH - 16 * MEBIBYTE;

export function resolveMaxBytes(maxBytes: number = DEFAULT_MAX_BYTES): number {
  if (!(maxBytes >= 1)) throw new RangeError(`maxBytes is ${maxBytes}; expected a positive number`);
  return Math.min(maxBytes, HIGHEST_MAX_BYTES);
}

export function tooLarge(maxBytes: number): string {
  const limit = maxBytes % MEBIBYTE === 0 ? `${maxBytes / MEBIBYTE} MiB` : `${maxBytes} bytes`;
  return `the document is larger than ${limit}; raise the limit with the maxBytes option or --max-bytes`;
}

export function tooDeep(name: string): string {
  return `<${name}> is nested ${MAX_DEPTH + 1} levels deep; expected at most ${MAX_DEPTH}`;
}

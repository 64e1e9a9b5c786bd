import { OFFERS } from './offers.js';
import { counted } from './printable.js';

const MEBIBYTE = 1024 * 1024;

export const DEFAULT_MAX_BYTES: number = 64 * MEBIBYTE;
export const MAX_DEPTH = 64;
export const MAX_ATTRIBUTES = 10_000;
export const MAX_ISSUES = 300_000;
const DEFAULT_MAX_NODES = 3_000_000;

// A document has to fit in one string of V8's, together with the chunk that follows it.
const HIGHEST_MAX_BYTES = 495 * MEBIBYTE;
const AT_THE_CEILING = 'no option allows more, so split it into smaller ones';

export function resolveMaxBytes(maxBytes: number = DEFAULT_MAX_BYTES): number {
  if (!(maxBytes >= 1)) throw new RangeError(`maxBytes is ${maxBytes}; expected a positive number`);
  return Math.min(maxBytes, HIGHEST_MAX_BYTES);
}

/** How many elements and attributes a document may have. Who allows larger documents allows more of them. */
export function maxNodes(maxBytes: number): number {
  return Math.floor(DEFAULT_MAX_NODES * Math.max(1, maxBytes / DEFAULT_MAX_BYTES));
}

export function tooLarge(maxBytes: number, what = 'the document', howToRaise: string = OFFERS.raiseLimit): string {
  const limit = maxBytes % MEBIBYTE === 0 ? `${maxBytes / MEBIBYTE} MiB` : `${maxBytes} bytes`;
  const wayOut = maxBytes < HIGHEST_MAX_BYTES ? howToRaise : AT_THE_CEILING;
  return `${what} is larger than ${limit}; ${wayOut}`;
}

export function tooDeep(name: string): string {
  return `<${name}> is nested ${MAX_DEPTH + 1} levels deep; expected at most ${MAX_DEPTH}`;
}

export function tooManyNodes(limit: number): string {
  const wayOut = limit < maxNodes(HIGHEST_MAX_BYTES) ? `split it, or ${OFFERS.raiseLimit}` : AT_THE_CEILING;
  return `the document has more than ${counted(limit, 'element')} and attributes; ${wayOut}`;
}

export function tooManyAttributes(name: string): string {
  return `<${name}> has more than ${counted(MAX_ATTRIBUTES, 'attribute')}; expected at most that many`;
}

export function tooManyIssues(what = 'the document'): string {
  return `${what} has more than ${counted(MAX_ISSUES, 'issue')}, so it was not read to its end`;
}

import { concat } from '../documents/concat.js';
import { GZIP_SIGNATURE } from '../documents/packing.js';
import { isReadFault, type Piece } from '../documents/split.js';
import type { Fault } from '../issue/fault.js';
import { readFailure } from './failure.js';
import { Gunzip, isGzip } from './gzip.js';

interface Peeked {
  head: Uint8Array;
  /** The first that was met on the way. */
  fault: Fault<never> | undefined;
  /** The whole stream again. */
  pieces: AsyncIterable<Piece>;
}

/** The first bytes of a stream: `least` of them, and more while `needsMore` says so. A fault after some ends them. */
export async function peek(
  input: AsyncIterable<Piece>,
  least: number,
  needsMore: (head: Uint8Array) => boolean = () => false,
): Promise<Peeked> {
  const iterator = input[Symbol.asyncIterator]();
  const taken: Piece[] = [];
  const parts: Uint8Array[] = [];
  let size = 0;
  while (size < least || needsMore(concat(parts))) {
    const { done, value } = await iterator.next();
    if (done) break;
    if (typeof value === 'string' || isReadFault(value)) {
      taken.push(value);
      if (typeof value === 'string' || size > 0) break;
      continue;
    }
    // A copy, since the giver may use its buffer again.
    const part = new Uint8Array(value);
    taken.push(part);
    parts.push(part);
    size += value.length;
  }
  async function* pieces(): AsyncGenerator<Piece> {
    try {
      yield* taken;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head: concat(parts), fault: taken.find(isReadFault), pieces: pieces() };
}

/** Passes a stream on, unpacked if it is gzip. It never throws: a failure becomes a fault among the pieces. */
export async function* unpack(input: AsyncIterable<Piece>): AsyncGenerator<Piece> {
  const { head, pieces } = await peek(withoutThrowing(input), GZIP_SIGNATURE.length);
  if (!isGzip(head)) {
    yield* pieces;
    return;
  }
  const gunzip = new Gunzip();
  for await (const piece of pieces) {
    if (typeof piece === 'string' || isReadFault(piece)) {
      yield piece;
      return;
    }
    yield* gunzip.push(piece, false);
  }
  yield* gunzip.push(new Uint8Array(), true);
}

export async function* streamOf(content: Uint8Array | AsyncIterable<Piece>): AsyncGenerator<Piece> {
  yield* content instanceof Uint8Array ? [content] : content;
}

export async function* withoutThrowing(input: AsyncIterable<Piece>): AsyncGenerator<Piece> {
  try {
    yield* input;
  } catch (error) {
    yield readFailure(error);
  }
}

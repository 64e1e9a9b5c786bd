import { concat } from '../documents/concat.js';
import { GZIP_SIGNATURE } from '../documents/packing.js';
import { isReadFault, type Piece } from '../documents/split.js';
import { readFailure } from './failure.js';
import { Gunzip, isGzip } from './gzip.js';

/** The first bytes of a stream, as many as `needsMore` asks for, and the whole stream again. */
export async function peek(
  input: AsyncIterable<Piece>,
  needsMore: (head: Uint8Array) => boolean,
): Promise<{ head: Uint8Array; pieces: AsyncIterable<Piece> }> {
  const iterator = input[Symbol.asyncIterator]();
  const taken: Piece[] = [];
  let head: Uint8Array = new Uint8Array();
  while (needsMore(head)) {
    const { done, value } = await iterator.next();
    if (done) break;
    if (typeof value === 'string' || isReadFault(value)) {
      taken.push(value);
      break;
    }
    head = concat([head, value]);
  }
  async function* pieces(): AsyncGenerator<Piece> {
    try {
      yield* [head, ...taken];
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, pieces: pieces() };
}

/** Passes a stream on, unpacked if it is gzip. It never throws: a failure becomes a fault among the pieces. */
export async function* unpack(input: AsyncIterable<Piece>): AsyncGenerator<Piece> {
  const { head, pieces } = await peek(withoutThrowing(input), ({ length }) => length < GZIP_SIGNATURE.length);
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

async function* withoutThrowing(input: AsyncIterable<Piece>): AsyncGenerator<Piece> {
  try {
    yield* input;
  } catch (error) {
    yield readFailure(error);
  }
}

import { describeArgument, kindOf } from '../issue/argument.js';
import type { Fault } from '../issue/fault.js';
import { IDLE, markIdle } from './idle.js';
import type { Outline } from './prolog.js';
import { type SourceDocument, unreadDocument } from './source-document.js';
import { type SplitOptions, Splitter } from './splitter.js';

/** A stretch of input or, in its place, the reason why one is missing. */
export type Piece = string | Uint8Array | Fault<never>;

export function isReadFault(piece: Piece): piece is Fault<never> {
  return typeof piece === 'object' && 'code' in piece;
}

// Bytes are fed in slices so that an oversized document is refused before all of it is copied.
const SLICE = 4 * 1024 * 1024;

/** The documents of a string or of bytes. */
export function* split(
  input: string | Uint8Array | ArrayBuffer,
  options: SplitOptions,
  outline?: Outline,
): Generator<SourceDocument> {
  const xml = typeof input === 'string' ? input : toBytes(input);
  const splitter = new Splitter(options, outline);
  if (typeof xml === 'string') {
    yield* splitter.push(xml, true);
    return;
  }
  for (let at = 0; !splitter.isDone; at += SLICE) {
    const end = at + SLICE;
    yield* splitter.push(xml.subarray(at, end), end >= xml.length);
  }
}

function toBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (kindOf(input).endsWith('ArrayBuffer')) return new Uint8Array(input);
  const expected = 'a string, a Uint8Array or an ArrayBuffer, such as await response.arrayBuffer() gives';
  throw new TypeError(describeArgument('the XML', input, expected));
}

/** The documents of a stream, in the groups in which they arrive. Each group must be read before the next. */
export async function* splitStream(
  pieces: AsyncIterable<Piece>,
  options: SplitOptions,
  outline?: Outline,
): AsyncGenerator<Iterable<SourceDocument>> {
  let splitter = new Splitter(options, outline);
  let last: 'nothing' | 'text' | 'fault' = 'nothing';
  for await (const piece of markIdle(pieces)) {
    if (piece === IDLE) {
      yield splitter.catchUp();
      if (splitter.isDone) return;
    } else if (isReadFault(piece)) {
      // What stands on the two sides of missing input must never be joined into one document.
      const documents = last === 'text' ? [...splitter.push(new Uint8Array(), true)] : [];
      const cut = documents.at(-1)?.isClosed === false ? documents.pop() : undefined;
      yield [...documents, unreadDocument(piece, cut ?? piece)];
      splitter = new Splitter({ ...options, origin: splitter.position }, outline);
      last = 'fault';
    } else if (piece.length > 0) {
      yield splitter.push(piece, false);
      if (splitter.isDone) return;
      last = 'text';
    }
  }
  if (last !== 'fault') yield splitter.push(new Uint8Array(), true);
}

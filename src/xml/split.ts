import type { Roots } from './prolog.js';
import type { SourceDocument } from './source-document.js';
import { type SplitOptions, Splitter } from './splitter.js';

// Bytes are fed in slices so that an oversized document is refused before all of it is copied.
const SLICE = 4 * 1024 * 1024;

/** The documents of a string or of bytes. */
export function* split(xml: string | Uint8Array, options: SplitOptions, roots?: Roots): Generator<SourceDocument> {
  const splitter = new Splitter(options, roots);
  if (typeof xml === 'string') return yield* splitter.push(xml, true);
  if (!ArrayBuffer.isView(xml)) throw new TypeError(`the XML is ${typeof xml}; expected a string or a Uint8Array`);
  for (let at = 0; !splitter.isDone; at += SLICE) {
    yield* splitter.push(xml.length > SLICE ? xml.subarray(at, at + SLICE) : xml, at + SLICE >= xml.length);
  }
}

/** The documents of a stream, in the groups in which they arrive. Each group must be read before the next. */
export async function* splitStream(
  chunks: AsyncIterable<string | Uint8Array>,
  options: SplitOptions,
  roots?: Roots,
): AsyncGenerator<Iterable<SourceDocument>> {
  const splitter = new Splitter(options, roots);
  for await (const chunk of chunks) {
    yield splitter.push(chunk, false);
    if (splitter.isDone) return;
  }
  yield splitter.push(new Uint8Array(), true);
}

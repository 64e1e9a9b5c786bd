import { decideCosts } from '../decode/cost.js';
import { findDocumentEnd } from '../documents/document-end.js';
import { parseDocument } from '../documents/parse-document.js';
import { scanProlog } from '../documents/prolog.js';
import type { SourceDocument } from '../documents/source-document.js';
import { isReadFault, type Piece, split, splitStream } from '../documents/split.js';
import type { SplitOptions } from '../documents/splitter.js';
import { unpack } from '../files/stream.js';
import { describeArgument } from '../issue/argument.js';
import { ArmoryError } from '../issue/armory-error.js';
import { fault, positionsIn } from '../issue/fault.js';
import { WITHOUT_READ_DUMP, withOffers } from '../issue/offers.js';
import { type ReadOptions, throwOrWarn } from '../issue/options.js';
import { advance, type Position } from '../issue/position.js';
import { type Entities, FORBIDDEN_CHARACTER } from '../xml/references.js';
import { SourceMap } from '../xml/source-map.js';
import type { XmlNode } from '../xml/tree.js';

export interface ParseOptions extends ReadOptions {
  /** Look up elements and attributes without regard to case. Names keep their spelling. */
  ignoreCase?: boolean;
  /** Drop the white space around content and between elements. */
  trim?: boolean;
  /** Entities beyond XML's five, such as `{ nbsp: '\u00a0' }`. Their values are text, never markup. */
  entities?: Entities;
  /** The number of the input's first line, where it is part of something larger. */
  line?: number;
}

/** A part of a string, and the position of its first character. */
export interface Range {
  start?: number;
  /** One past the last character. */
  end?: number;
  line?: number;
  column?: number;
}

/** A well-formed document. */
export interface Parsed {
  tree: XmlNode;
  hasByteOrderMark: boolean;
  file: string | undefined;
  /** Must be asked in document order. */
  positionOf(node: XmlNode): Position;
}

export function parseOne(document: SourceDocument, options: ParseOptions, file?: string): Parsed {
  const { tree, faults: found } = parseDocument(document, { entities: checkEntities(options.entities) });
  const { faults } = decideCosts(found, { strict: options.strict });
  const inFile = faults.map((each) => withOffers({ ...each, file }, WITHOUT_READ_DUMP));
  throwOrWarn(inFile, options);
  const map = new SourceMap(document.text);
  const positionAt = positionsIn(document);
  const positionOf = (node: XmlNode): Position => positionAt(map.offsetOf(node));
  return { tree: tree as XmlNode, hasByteOrderMark: document.hasByteOrderMark, file, positionOf };
}

/** Parses a string or bytes that must be exactly one document. */
export function parseWhole(xml: string | Uint8Array | ArrayBuffer, options: ParseOptions, file?: string): Parsed {
  return parseOnly(split(xml, withOrigin(options)), options, file);
}

/** The same for input that is split already. */
export function parseOnly(documents: Iterable<SourceDocument>, options: ParseOptions, file?: string): Parsed {
  const [first, second] = documents;
  const parsed = parseOne(first as SourceDocument, options, file);
  if (!second) return parsed;
  // Damage to the file is no second document.
  if (second.text === '') parseOne(second, options, file);
  const message = 'more follows the root element; expected one document. parseAt and readAll read several';
  throw new ArmoryError([fault('malformed', message, { ...second, file })]);
}

/** Parses the first document of a range, and gives the rest of that range. */
export function parseFirst(
  text: string,
  range: Range,
  options: ParseOptions,
): { parsed: Parsed; rest: Required<Range> } | undefined {
  if (typeof text !== 'string') throw new TypeError(describeArgument('the text', text, 'a string'));
  const { start = 0, end = text.length, line = options.line ?? 1, column = 1 } = range;
  if (!(start >= 0 && start <= end && end <= text.length)) {
    throw new RangeError(`the range is ${start} to ${end}; expected one within 0 to ${text.length}`);
  }
  const part = text.slice(start, end);
  const prolog = scanProlog(part, { form: 'string' });
  if (prolog.start === part.length && prolog.strayText.length === 0) return undefined;
  const length = findDocumentEnd(part, prolog, undefined, true)?.end ?? part.length;
  const parsed = parseOnly(split(part.slice(0, length), { ...options, origin: { line, column } }), options);
  return { parsed, rest: { start: start + length, end, ...advance({ line, column }, part, 0, length) } };
}

export async function* documentsOf(
  stream: AsyncIterable<string | Uint8Array>,
  options: ParseOptions,
): AsyncGenerator<SourceDocument> {
  const isIterable = Symbol.asyncIterator in Object(stream) || Symbol.iterator in Object(stream);
  if (!isIterable || ArrayBuffer.isView(stream)) {
    throw new TypeError(describeArgument('the argument', stream, 'a stream, such as the body of a Response'));
  }
  async function* pieces(): AsyncGenerator<Piece> {
    for await (const piece of unpack(stream)) {
      // The stream's own failure says more than the cut-off document that it leaves.
      if (isReadFault(piece) && piece.code === 'unreadable') throw new ArmoryError([piece]);
      yield piece;
    }
  }
  for await (const documents of splitStream(pieces(), withOrigin(options))) yield* documents;
}

function withOrigin(options: ParseOptions): SplitOptions {
  const { line = 1 } = options;
  if (!Number.isInteger(line) || line < 1) throw new RangeError(`line is ${line}; expected a whole number from 1 up`);
  return { ...options, origin: { line, column: 1 } };
}

function checkEntities(entities: Entities | undefined): Entities | undefined {
  const bad = Object.entries(entities ?? {}).find(([, value]) => FORBIDDEN_CHARACTER.test(value));
  if (bad) throw new RangeError(`the entity ${bad[0]} holds a character that XML cannot`);
  return entities;
}

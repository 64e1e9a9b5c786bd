import { fault, locate } from '../issue/fault.js';
import { DEFAULT_MAX_BYTES, resolveMaxBytes, tooLarge } from '../issue/limits.js';
import type { InputOptions } from '../issue/options.js';
import { advance, type Position } from '../issue/position.js';
import { clip } from '../issue/printable.js';
import { DECLARATION_START } from '../xml/markup.js';
import { outlineName } from './charset.js';
import { ChunkReader } from './chunk-reader.js';
import { type DocumentEnd, findDocumentEnd } from './document-end.js';
import { type Outline, type Prolog, scanProlog } from './prolog.js';
import { type SourceDocument, toSourceDocuments, unreadDocument, withoutXml } from './source-document.js';

export interface SplitOptions extends InputOptions {
  /** The position of the input's first character, where it is part of something larger. */
  origin?: Position;
}

const SHORT_BUFFER = 64 * 1024;
const DECLARATION_LENGTH = '<?xml '.length;
const MOST_HELD = 100;

/**
 * Cuts a stream of chunks into documents, the same ones wherever the chunks end. Any input gives at least
 * one, if only to say what is wrong with it.
 */
export class Splitter {
  /** True once nothing more will be read. */
  isDone = false;
  /** Where the text that is not yet taken starts. */
  position: Position;
  private readonly reader: ChunkReader;
  private readonly maxBytes: number;
  /** How many characters to search for the end of a document before it is skipped unseen. */
  private readonly window: number;
  private buffer = '';
  /** The length that the buffer must reach before it is searched again. */
  private retryAt = 0;
  private hasStarted = false;
  /** The newest document and the foreign elements after it. They wait, since an <armor> may follow that fell out of it. */
  private held: SourceDocument[] = [];
  /** The oversized document that is being discarded. */
  private skipped: { from: Position; length: number } | undefined;

  constructor(
    options: SplitOptions,
    private readonly outline?: Outline,
  ) {
    this.position = options.origin ?? { line: 1, column: 1 };
    this.reader = new ChunkReader(options.encoding);
    this.maxBytes = resolveMaxBytes(options.maxBytes);
    this.window = Math.floor(Math.max(this.maxBytes, DEFAULT_MAX_BYTES));
  }

  *push(chunk: string | Uint8Array, isLast: boolean): Generator<SourceDocument> {
    this.buffer += this.reader.read(chunk, isLast);
    if (this.reader.failure) {
      this.isDone = true;
      yield unreadDocument(this.reader.failure, this.position);
      return;
    }
    while (!this.isDone && (isLast || this.buffer.length >= this.retryAt)) {
      const step = this.skipped ? this.skip(this.skipped, isLast) : this.next(isLast);
      const hasAdvanced = yield* step;
      if (!hasAdvanced) return;
    }
  }

  /** Gives the documents that are complete, without waiting for the buffer to grow. */
  *catchUp(): Generator<SourceDocument> {
    if (this.retryAt === 0) return;
    this.retryAt = 0;
    yield* this.push(new Uint8Array(), false);
  }

  /** Takes one document off the buffer, and says whether there was enough text for that. */
  private *next(isLast: boolean): Generator<SourceDocument, boolean> {
    const isFull = this.buffer.length > this.window;
    const text = isFull ? this.buffer.slice(0, this.window) : this.buffer;
    const prolog = scanProlog(text, this.reader, this.outline);
    const isAtEnd = prolog.start === text.length;
    if (isAtEnd && isLast && !isFull) {
      this.isDone = true;
      yield* this.finish(prolog);
      return true;
    }
    const noMoreText = isLast || isFull;
    if (prolog.isOpen && !noMoreText) return this.wait();
    if (prolog.root !== undefined && !this.mayBelongToHeld(prolog)) yield* this.held.splice(0);

    const found = isAtEnd ? undefined : findDocumentEnd(text, prolog, this.outline, noMoreText);
    if (found && (!isFull || found.isClosed || found.end < text.length)) {
      yield* this.hold(prolog, found);
    } else if (isFull) {
      yield* this.held.splice(0);
      this.skipped = { from: advance(this.position, text, 0, isAtEnd ? 0 : prolog.start), length: 0 };
      this.drop(text.length - DECLARATION_LENGTH);
    } else {
      return this.wait();
    }
    this.hasStarted = true;
    this.retryAt = 0;
    return true;
  }

  /** Each look copies and scans the whole buffer, so a long one must grow a good deal before the next. */
  private wait(): false {
    const grown = this.buffer.length < SHORT_BUFFER ? 0 : this.buffer.length * 4;
    this.retryAt = grown < this.window / 2 ? grown : this.window + 1;
    return false;
  }

  /** Whether an element that is no root of the format follows the held document, and may so be a part of it. */
  private mayBelongToHeld(prolog: Prolog): boolean {
    const { root, declaration } = prolog;
    const canHold = this.held.length > 0 && this.held.length < MOST_HELD && !declaration;
    return canHold && root !== undefined && this.outline?.roots.has(outlineName(root, prolog)) === false;
  }

  private *hold(prolog: Prolog, found: DocumentEnd): Generator<SourceDocument> {
    const isAfterHeld = this.mayBelongToHeld(prolog);
    const documents = this.take(prolog, found);
    const document = documents.pop() as SourceDocument;
    const [owner] = this.held;
    if (!owner || !isAfterHeld) {
      yield* this.held.concat(documents);
      this.held = [document];
    } else if (!this.outline?.inner.has(document.root?.toLowerCase() ?? '')) {
      this.held.push(...documents, document);
    } else if (!owner.faults.some(({ code }) => code === 'wrong-document')) {
      const message = `<${clip(document.root as string)}> stands after the end of the document; expected it inside. The document was closed early, and has lost the values from here on`;
      owner.faults.push(...locate([fault('wrong-document', message)], document));
    }
  }

  private take(prolog: Prolog, { end, isClosed }: DocumentEnd): SourceDocument[] {
    const { buffer: text, position, reader, maxBytes } = this;
    if (reader.exceeds(text.slice(0, end), maxBytes)) {
      this.drop(end);
      return [unreadDocument(fault('limit', tooLarge(maxBytes)), advance(position, text, 0, prolog.start))];
    }
    const bounds = { text, position, prolog, end, isClosed };
    const documents = toSourceDocuments(bounds, maxBytes);
    const document = documents.at(-1) as SourceDocument;
    this.position = advance(document, document.text);
    this.buffer = text.slice(end);
    return documents;
  }

  /** Text after the last document is reported as an issue of that document. */
  private finish(prolog: Prolog): SourceDocument[] {
    const { buffer: text, held } = this;
    if (this.hasStarted && prolog.strayText.length === 0 && !this.reader.exceeds(text, this.maxBytes)) return held;
    const documents = this.take(prolog, { end: text.length, isClosed: false });
    const rest = documents.pop() as SourceDocument;
    const last = held.at(-1);
    if (rest.faults.some(({ code }) => code === 'limit')) documents.push(rest);
    else if (last) last.faults.push(...rest.faults);
    else if (documents.length === 0) documents.push(withoutXml(rest));
    return [...held, ...documents];
  }

  /** Discards a document that is too large, up to the next declaration. The input may be endless, so not for ever. */
  private *skip(skipped: { from: Position; length: number }, isLast: boolean): Generator<SourceDocument, boolean> {
    const next = this.buffer.search(DECLARATION_START);
    const length = next === -1 ? Math.max(0, this.buffer.length - DECLARATION_LENGTH) : next;
    this.drop(length);
    skipped.length += length;
    this.isDone = skipped.length > this.window || (next === -1 && isLast);
    if (next === -1 && !this.isDone) return false;
    this.skipped = undefined;
    const nextStep = this.isDone ? 'Nothing after it was read' : 'Reading resumes at the next XML declaration';
    yield unreadDocument(fault('limit', `${tooLarge(this.maxBytes)}. ${nextStep}`), skipped.from);
    return true;
  }

  private drop(length: number): void {
    // Not between the two characters of a line end, which would then count twice.
    const end = this.buffer[length - 1] === '\r' && this.buffer[length] === '\n' ? length + 1 : length;
    this.position = advance(this.position, this.buffer, 0, end);
    this.buffer = this.buffer.slice(end);
  }
}

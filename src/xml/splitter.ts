import { ChunkReader } from './chunk-reader.js';
import { findDocumentEnd } from './document-end.js';
import { errorAt, type IssueCode } from './issue.js';
import { DEFAULT_MAX_BYTES, resolveMaxBytes, tooLarge } from './limits.js';
import { DECLARATION_START } from './markup.js';
import type { InputOptions } from './options.js';
import { advance, type Position } from './position.js';
import { type Prolog, type Roots, scanProlog } from './prolog.js';
import { type SourceDocument, toSourceDocument } from './source-document.js';

export interface SplitOptions extends InputOptions {
  /** The position of the input's first character, where it is part of something larger. */
  origin?: Position;
}

const SHORT_BUFFER = 64 * 1024;
const DECLARATION_LENGTH = '<?xml '.length;

/** Cuts a stream of chunks into documents. Any input gives at least one, if only to say what is wrong with it. */
export class Splitter {
  /** True once nothing more will be read. */
  isDone = false;
  private readonly reader: ChunkReader;
  private readonly maxBytes: number;
  /** How far to look for the end of a document before it is skipped unseen. */
  private readonly window: number;
  private buffer = '';
  private bufferBytes = 0;
  private retryAt = 0;
  private position: Position;
  /** The newest document waits for what follows, since text at the end of the file counts against it. */
  private held: { document: SourceDocument; size: number } | undefined;
  private skipped: { from: Position; length: number } | undefined;

  constructor(
    private readonly options: SplitOptions,
    private readonly roots?: Roots,
  ) {
    this.position = options.origin ?? { line: 1, column: 1 };
    this.reader = new ChunkReader(options.encoding);
    this.maxBytes = resolveMaxBytes(options.maxBytes);
    this.window = Math.max(this.maxBytes, DEFAULT_MAX_BYTES);
  }

  *push(chunk: string | Uint8Array, isLast: boolean): Generator<SourceDocument> {
    const text = this.reader.read(chunk, isLast);
    this.buffer += text;
    this.bufferBytes += this.reader.sizeOf(text);
    this.isDone = isLast;
    if (this.reader.form === 'utf-32') {
      this.isDone = true;
      yield refused('encoding', 'the file is UTF-32, which no encoding option or --encoding reads; save it as UTF-8');
      return;
    }
    if (this.skipped) yield* this.skip(this.skipped);
    if (!this.skipped && (isLast || this.bufferBytes >= this.retryAt)) yield* this.scan(isLast);
  }

  private *scan(isLast: boolean): Generator<SourceDocument> {
    for (;;) {
      const prolog = scanProlog(this.buffer, this.roots);
      const isAtEnd = prolog.start === this.buffer.length;
      if (isAtEnd && isLast) return yield this.finish(prolog);
      if (prolog.root !== undefined) yield* this.release();

      const isFull = this.bufferBytes > this.window;
      const found = isAtEnd ? undefined : findDocumentEnd(this.buffer, prolog, this.roots, isLast || isFull);
      if (found && (isLast || found.isClosed || found.end < this.buffer.length)) {
        yield* this.release();
        this.held = this.take(prolog, found.end, found.isClosed);
      } else if (isFull) {
        yield* this.release();
        this.skipped = { from: advance(this.position, this.buffer, 0, isAtEnd ? 0 : prolog.start), length: 0 };
        this.drop(this.buffer.length - DECLARATION_LENGTH);
        return;
      } else {
        // Each look copies and scans the whole buffer, so a long one must grow a good deal before the next.
        const grown = this.bufferBytes < SHORT_BUFFER ? 0 : this.bufferBytes * 4;
        this.retryAt = grown < this.window / 2 ? grown : this.window + 1;
        return;
      }
    }
  }

  private take(prolog: Prolog, end: number, isClosed: boolean): { document: SourceDocument; size: number } {
    const { buffer: text, position, reader } = this;
    const size = reader.sizeOf(text.slice(0, end));
    if (size > this.maxBytes) {
      this.drop(end);
      return { document: refused('limit', tooLarge(this.maxBytes), advance(position, text, 0, prolog.start)), size };
    }
    const bounds = { text, position, prolog, end, isClosed };
    const document = toSourceDocument(bounds, reader.form, this.options.encoding);
    this.position = advance(document, document.text);
    this.buffer = text.slice(end);
    this.bufferBytes -= size;
    return { document, size };
  }

  private finish(prolog: Prolog): SourceDocument {
    if (!this.held) return this.take(prolog, this.buffer.length, false).document;
    const { document, size } = this.held;
    if (size + this.bufferBytes > this.maxBytes) return refused('limit', tooLarge(this.maxBytes), document);
    if (prolog.strays.length > 0) {
      const { findings } = this.take(prolog, this.buffer.length, false).document;
      document.findings = document.findings.concat(findings.filter(({ code }) => code === 'stray-text'));
    }
    return document;
  }

  private *release(): Generator<SourceDocument> {
    if (this.held) yield this.held.document;
    this.held = undefined;
  }

  /** Discards a document that is too large, up to the next declaration. The input may be endless, so not for ever. */
  private *skip(skipped: { from: Position; length: number }): Generator<SourceDocument> {
    const next = this.buffer.search(DECLARATION_START);
    const length = next === -1 ? Math.max(0, this.buffer.length - DECLARATION_LENGTH) : next;
    this.drop(length);
    skipped.length += length;
    if (next !== -1) {
      this.skipped = undefined;
      this.retryAt = 0;
      yield refused('limit', `${tooLarge(this.maxBytes)}. Reading resumes at the next XML declaration`, skipped.from);
    } else if (this.isDone || skipped.length > this.window) {
      this.isDone = true;
      yield refused('limit', `${tooLarge(this.maxBytes)}. Nothing after it was read`, skipped.from);
    }
  }

  private drop(length: number): void {
    this.position = advance(this.position, this.buffer, 0, length);
    this.bufferBytes -= this.reader.sizeOf(this.buffer.slice(0, length));
    this.buffer = this.buffer.slice(length);
  }
}

function refused(
  code: IssueCode,
  message: string,
  { line, column }: Position = { line: 1, column: 1 },
): SourceDocument {
  const findings = [errorAt({ line, column }, code, message)];
  return { text: '', line, column, root: undefined, hasByteOrderMark: false, findings };
}

import { type Fault, fault, locate, type Passage } from '../issue/fault.js';
import { isBinary } from '../issue/legible.js';
import { DEFAULT_MAX_BYTES } from '../issue/limits.js';
import { advance, type Position } from '../issue/position.js';
import { quote } from '../issue/printable.js';
import { ChunkReader } from './chunk-reader.js';
import { DECLARATION, decoderFor } from './decoder.js';
import { explainMishap } from './mishaps.js';
import { type Prolog, scanProlog } from './prolog.js';
import { citeStrayText, faultOfStrayText, findHiddenDocuments, serverErrorIn } from './stray-text.js';

/** One document of a file: the decoded text of its root element, and what was found around it. */
export interface SourceDocument extends Passage {
  /** The root element's name, where there is one. */
  root: string | undefined;
  hasByteOrderMark: boolean;
  /** False where its text ends before its root element does. */
  isClosed?: boolean;
  /** The runs of text around it that are no XML, if there are any. */
  strayText?: string[];
  /** The limit that it was read under, from which the limit on its elements follows. */
  maxBytes: number;
  /** `stray-text` and `wrong-document` are about the text around it. After any other, it cannot be parsed. */
  faults: Fault<never>[];
}

/** Where a document stands: `text` starts with its prolog, at `position` in the file. */
export interface Bounds {
  text: string;
  position: Position;
  prolog: Prolog;
  end: number;
  isClosed: boolean;
}

const EXPECTED_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const LONGEST_STRAY_TEXT = 65_536;

/** Decodes a document. Ahead of it comes an error for each stretch above it that holds documents in another form. */
export function toSourceDocuments(
  { text, position, prolog, end, isClosed }: Bounds,
  maxBytes: number,
): SourceDocument[] {
  const { declaration, hasByteOrderMark, root, start } = prolog;
  const decode = decoderFor(prolog);

  const documents: SourceDocument[] = [];
  const faults: Fault<never>[] = [];
  const marks = prolog.strayText.filter((note) => note.start < start);
  if (declaration && root && !DECLARATION.test(declaration.text)) marks.push({ start: declaration.offset, end: start });
  let reached = 0;
  const strayText: string[] = [];
  for (const mark of marks.sort((a, b) => a.start - b.start)) {
    position = advance(position, decode(text.slice(reached, mark.start)).text);
    reached = mark.start;
    const hidden = findHiddenDocuments(text.slice(mark.start, mark.end), prolog.input.form);
    const found = decode(text.slice(mark.start, Math.min(mark.start + LONGEST_STRAY_TEXT, mark.end + 2, start))).text;
    if (hidden) {
      documents.push(unreadDocument(hidden, position));
    } else {
      const reason =
        mark.start === declaration?.offset ? badDeclaration(decode(declaration.text).text) : faultOfStrayText(found);
      faults.push(...locate([reason], { text: found, ...position }));
      if (reason.code === 'stray-text') strayText.push(found);
    }
  }
  const { line, column } = advance(position, decode(text.slice(reached, start)).text);

  const body = decode(text.slice(start, end));
  const document = {
    text: body.text,
    line,
    column,
    root: root && decode(root).text,
    hasByteOrderMark,
    isClosed,
    strayText: strayText.length > 0 ? strayText : undefined,
    maxBytes,
    faults,
  };
  if (root === undefined && isBinary(body.text)) return [...documents, document];
  // Half a character at the end of a cut-off document is no fault of the encoding.
  if (body.fault && (isClosed || (body.fault.offset ?? 0) < body.text.length - 2))
    faults.push(...locate([body.fault], document));
  return [...documents, document];
}

/** The whole text of a file of one document, with all that stands around its root element. */
export function decodeFile(bytes: Uint8Array): string {
  const reader = new ChunkReader(undefined);
  const text = reader.read(bytes, true);
  const decode = decoderFor(scanProlog(text, reader));
  return decode(text).text;
}

/** Stands for input that gives no text. */
export function unreadDocument(reason: Fault<never>, { line, column }: Position): SourceDocument {
  const faults = [{ ...reason, line, column }];
  return { text: '', line, column, root: undefined, hasByteOrderMark: false, maxBytes: DEFAULT_MAX_BYTES, faults };
}

/** Stands for input that has no markup: nothing, or only stray text. */
export function withoutXml({ strayText = [], faults: [first] }: SourceDocument): SourceDocument {
  const reason = fault(
    'malformed',
    first ? describeStrayText(strayText) : 'the input is empty; expected an XML document',
  );
  return unreadDocument({ ...reason, excerpt: first?.excerpt }, first ?? { line: 1, column: 1 });
}

function describeStrayText(runs: string[]): string {
  const text = runs.join('\n');
  const serverError = serverErrorIn(text);
  const start = text && !serverError ? `, but starts with ${citeStrayText(text)}` : '';
  return explainMishap(text) ?? `the input holds no XML element${start}; expected an XML document${serverError}`;
}

function badDeclaration(text: string): Fault<never> {
  const found = `the XML declaration is ${quote(text)}; expected one such as ${EXPECTED_DECLARATION}`;
  return fault('malformed', explainMishap(text) ?? found);
}

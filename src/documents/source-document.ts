import { type Fault, fault, locate, type Passage } from '../issue/fault.js';
import { isBinary } from '../issue/legible.js';
import { DEFAULT_MAX_BYTES } from '../issue/limits.js';
import { advance, type Position } from '../issue/position.js';
import { quote } from '../issue/printable.js';
import { matcher } from '../xml/markup.js';
import { type Charset, charsetFor, DECLARATION } from './charset.js';
import { ChunkReader } from './chunk-reader.js';
import { explainMishap } from './mishaps.js';
import { withoutDash } from './note.js';
import { type Prolog, type Run, scanProlog } from './prolog.js';
import { citeStrayText, faultOfStrayText, findHiddenDocuments, serverErrorIn } from './stray-text.js';

/** One document of a file: the decoded text of its root element, and what was found around it. */
export interface SourceDocument extends Passage {
  /** The root element's name, where there is one. */
  root: string | undefined;
  hasByteOrderMark: boolean;
  /** False where its text ends before its root element does. */
  isClosed?: boolean;
  /** The runs of text above it that are no XML, if there are any. */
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
const ATTRIBUTE_DEFAULT =
  'the DOCTYPE gives an attribute a default, which is never applied; write it into each element, and take it out here';
const FILE_NAME = /^.*\.(?:xml|gz)$/i;
// PHP parts a notice from the page by HTML's line breaks.
const STARTS_WITH_BREAK = /^<br ?\/?>/;
const ENDS_WITH_BREAK = /(?:[\r\n]|<br ?\/?>)$/;
const afterMarkupAt = matcher(/(?<=>[ \t]*)/);

/** What was found above a root element, and where that element starts. */
interface Above {
  /** An error for each stretch that holds documents in another form. */
  hidden: SourceDocument[];
  faults: Fault<never>[];
  strayText: string[];
  position: Position;
}

/** Decodes a document. Ahead of it comes an error for each stretch above it that holds documents in another form. */
export function toSourceDocuments(bounds: Bounds, maxBytes: number): SourceDocument[] {
  const { text, prolog, end, isClosed } = bounds;
  const { hasByteOrderMark, root, start } = prolog;
  const decode = charsetFor(prolog);
  const { hidden, faults, strayText, position } = readAbove(bounds, decode);
  const body = decode(text.slice(start, end));
  const document = {
    text: body.text,
    line: position.line,
    column: position.column,
    root: root && decode(root).text,
    hasByteOrderMark,
    isClosed,
    strayText: strayText.length > 0 ? strayText : undefined,
    maxBytes,
    faults,
  };
  if (body.fault && blamesEncoding(body.fault, document)) faults.push(...locate([body.fault], document));
  return [...hidden, document];
}

/** Binary data is no fault of the encoding, nor is half a character at the end of a cut-off document. */
function blamesEncoding({ offset = 0 }: Fault, { text, root, isClosed }: SourceDocument): boolean {
  if (root === undefined && isBinary(text)) return false;
  return isClosed || offset < text.length - 2;
}

function readAbove(bounds: Bounds, decode: Charset): Above {
  const { text, position, prolog } = bounds;
  const { declaration, attributeDefault, root, start } = prolog;
  const stretches = prolog.strayText.filter((run) => run.start < start);
  if (declaration && root && !DECLARATION.test(declaration.text)) {
    stretches.push({ start: declaration.offset, end: declaration.offset + declaration.text.length });
  }
  if (attributeDefault && root) stretches.push(attributeDefault);
  stretches.sort((a, b) => a.start - b.start);

  const above: Above = { hidden: [], faults: [], strayText: [], position };
  let reached = 0;
  for (const stretch of stretches) {
    above.position = advance(above.position, decode(text.slice(reached, stretch.start)).text);
    reached = stretch.start;
    const hidden = findHiddenDocuments(text.slice(stretch.start, stretch.end), prolog.input.form);
    if (hidden) {
      above.hidden.push(unreadDocument(hidden, above.position));
      continue;
    }
    const found = decode(text.slice(stretch.start, stretch.end)).text;
    const reason = faultOfStretch(found, stretch, bounds);
    above.faults.push(...locate([reason], { text: found, ...above.position }));
    if (reason.code === 'stray-text') above.strayText.push(found);
  }
  above.position = advance(above.position, decode(text.slice(reached, start)).text);
  return above;
}

function faultOfStretch(found: string, stretch: Run, bounds: Bounds): Fault<never> {
  const { declaration, attributeDefault, root } = bounds.prolog;
  if (stretch === attributeDefault) return fault('malformed', ATTRIBUTE_DEFAULT);
  if (stretch.start === declaration?.offset) return badDeclaration(found);
  return faultOfStrayText(found, root !== undefined && sharesLine(found, stretch, bounds));
}

/** Whether a run of stray text has markup ahead of it on its first line, or after it on its last. */
function sharesLine(found: string, run: Run, { text, prolog }: Bounds): boolean {
  const rest = run.end === prolog.start ? withoutDash(found) : found;
  if (rest === '') return false;
  const startsLine = afterMarkupAt(text, run.start) === undefined || STARTS_WITH_BREAK.test(rest);
  const endsLine = text[run.end] !== '<' || ENDS_WITH_BREAK.test(rest);
  return !startsLine || !endsLine;
}

/** The whole text of a file of one document, with all that stands around its root element. */
export function decodeFile(bytes: Uint8Array): string {
  const reader = new ChunkReader(undefined);
  const text = reader.read(bytes, true);
  const decode = charsetFor(scanProlog(text, reader));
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
  const wayOut = FILE_NAME.test(text) ? ". If that is a file's name, give the file's bytes instead" : serverError;
  return explainMishap(text) ?? `the input holds no XML element${start}; expected an XML document${wayOut}`;
}

function badDeclaration(text: string): Fault<never> {
  const found = `the XML declaration is ${quote(text)}; expected one such as ${EXPECTED_DECLARATION}`;
  return fault('malformed', explainMishap(text) ?? found);
}

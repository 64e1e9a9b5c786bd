import type { Form } from './chunk-reader.js';
import { type Decoded, decodeBytes, type Encoding } from './encoding.js';
import { type Fault, type Finding, locate, type Passage } from './finding.js';
import { advance, type Position } from './position.js';
import { quote } from './printable.js';
import type { Prolog } from './prolog.js';

/** One document of a file: the decoded text of its root element, and what was found around it. */
export interface SourceDocument extends Passage {
  /** The root element's name, where there is one. */
  root: string | undefined;
  hasByteOrderMark: boolean;
  /** Anything but `stray-text` means that the text cannot be parsed. */
  findings: Finding[];
}

/** Where a document stands: `text` starts with its prolog, at `position` in the file. */
export interface Bounds {
  text: string;
  position: Position;
  prolog: Prolog;
  end: number;
  isClosed: boolean;
}

const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])(?<encoding>[\w.:-]+)\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*\?>$/;
const EXPECTED_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function toSourceDocument(bounds: Bounds, form: Form | undefined, forcedEncoding?: string): SourceDocument {
  const { text, prolog, end, isClosed } = bounds;
  const { declaration, hasByteOrderMark, root, start } = prolog;
  const parts = declaration && DECLARATION.exec(declaration.text);
  const chosen = hasByteOrderMark ? 'UTF-8' : forcedEncoding;
  const encoding: Encoding = { name: chosen ?? parts?.groups?.encoding ?? 'UTF-8', forced: chosen !== undefined };
  const decode = (piece: string): Decoded => (form === 'bytes' ? decodeBytes(piece, encoding) : checkSurrogates(piece));

  const findings: Finding[] = [];
  let { position } = bounds;
  let reached = 0;
  const marks = prolog.strays.filter((offset) => offset < start);
  if (declaration && !parts && root) marks.push(declaration.offset);
  for (const offset of marks.sort((a, b) => a - b)) {
    position = advance(position, decode(text.slice(reached, offset)).text);
    reached = offset;
    const found = decode(text.slice(offset, Math.min(offset + 200, start))).text;
    const fault = offset === declaration?.offset ? badDeclaration(declaration.text) : strayText(found);
    findings.push(...locate([fault], { text: found, ...position }));
  }
  position = advance(position, decode(text.slice(reached, start)).text);

  const body = text.slice(start, end);
  const { text: decoded, fault } = decode(body);
  const { line, column } = position;
  const document = { text: decoded, line, column, root: root && decode(root).text, hasByteOrderMark, findings };
  // Half a character at the end of a cut-off document is no fault of the encoding.
  if (fault && (isClosed || fault.offset < decoded.length - 2)) findings.push(...locate([fault], document));
  return document;
}

function strayText(text: string): Fault {
  const message = `${quote(text.replace(/[\r\n].*/s, '').trim())} stands outside the document; expected only XML`;
  return { code: 'stray-text', message, offset: 0 };
}

function badDeclaration(text: string): Fault {
  const message = `the XML declaration is ${quote(text)}; expected one such as ${EXPECTED_DECLARATION}`;
  return { code: 'malformed', message, offset: 0 };
}

function checkSurrogates(text: string): Decoded {
  if (text.isWellFormed()) return { text };
  const message = 'half of a UTF-16 character stands here; check the encoding option or --encoding';
  return { text, fault: { code: 'encoding', message, offset: text.search(/\p{Surrogate}/u) } };
}

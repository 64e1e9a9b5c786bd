import { fault } from '../issue/fault.js';
import { OFFERS } from '../issue/offers.js';
import type { Form } from './chunk-reader.js';
import { type Decoded, decodeBytes, isEvidentUtf8 } from './encoding.js';
import { isUtf8, isWide } from './encoding-names.js';

/** What is known of a text's encoding before any of it is read. */
export interface Input {
  form: Form | undefined;
  /** The caller's choice. */
  encoding?: string;
}

/** All that bears on the encoding of one document. */
export interface EncodingSigns {
  input: Input;
  hasByteOrderMark: boolean;
  declaration?: { text: string };
}

/** Turns a piece of the input into text. */
type Charset = (piece: string) => Decoded;

export const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])(?<encoding>[\w.:-]+)\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*\?>$/;

/** The character set in which a document is to be read. `content` is as much of it, undecoded, as is at hand. */
export function charsetFor({ input, hasByteOrderMark, declaration }: EncodingSigns, content: string): Charset {
  const declared = declaredEncoding(declaration?.text);
  if (input.form === 'string' && !isUtf8(declared)) return (text) => checkLostLetters(text, declared);
  if (input.form !== 'bytes') return checkSurrogates;
  // The option is given for the odd files of a dump, and must not garble the sound ones.
  const outranksOption = input.encoding !== undefined && isUtf8(declared) && isEvidentUtf8(content);
  const chosen = hasByteOrderMark || outranksOption ? 'UTF-8' : input.encoding;
  const encoding = { name: chosen ?? declared, forced: chosen !== undefined, hasByteOrderMark };
  return (piece) => decodeBytes(piece, encoding);
}

/** A declaration that was legible as single bytes cannot be in UTF-16, though .NET's StringWriter always says so. */
function declaredEncoding(declaration = ''): string {
  const name = DECLARATION.exec(declaration)?.groups?.encoding;
  return name === undefined || isWide(name) ? 'UTF-8' : name;
}

/** A name of the undecoded text as an outline has it: decoded, and in lower case. */
export function outlineName(raw: string, signs: EncodingSigns): string {
  const name = isAscii(raw) ? raw : charsetFor(signs, raw)(raw).text;
  return name.toLowerCase();
}

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** A code page has no U+FFFD, so whoever made the string has read its bytes as UTF-8. */
function checkLostLetters(text: string, declared: string): Decoded {
  const offset = text.indexOf('\ufffd');
  if (offset === -1) return checkSurrogates(text);
  const found = `a letter was lost here: the document declares ${declared}, but was read into a string as UTF-8`;
  return { text, fault: fault('encoding', `${found}; pass the bytes, as readFileSync(file) gives them`, { offset }) };
}

function checkSurrogates(text: string): Decoded {
  if (text.isWellFormed()) return { text };
  const message = `half of a UTF-16 character stands here; ${OFFERS.nameEncoding}`;
  return { text, fault: fault('encoding', message, { offset: text.search(/\p{Surrogate}/u) }) };
}

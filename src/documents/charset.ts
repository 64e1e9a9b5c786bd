import { OFFERS } from '../issue/offers.js';
import { type Form, isUtf16 } from './chunk-reader.js';
import { type Decoded, decodeBytes, encodingOf, faulty, isAscii, REPLACEMENT, UTF8 } from './encoding.js';

/** What is known of a text's encoding before any of it is read. */
export interface Input {
  form: Form | undefined;
  /** The caller's choice. */
  encoding?: string;
}

/** All that bears on the encoding of one document. */
export interface EncodingFacts {
  input: Input;
  hasByteOrderMark: boolean;
  declaration?: { text: string };
}

/** Turns a piece of the input into text. */
export type Charset = (piece: string) => Decoded;

const WITHOUT_MARK = `take off the byte-order mark, which says UTF-8. Then ${OFFERS.mendEncoding}`;

export const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])(?<encoding>[\w.:-]+)\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*\?>$/;

/** A byte-order mark decides, else the option, else the declaration. */
export function charsetFor({ input, hasByteOrderMark, declaration }: EncodingFacts): Charset {
  const declared = DECLARATION.exec(declaration?.text ?? '')?.groups?.encoding;
  if (isUtf16(input.form)) return checkSurrogates;
  if (input.form === 'string') return (text) => checkLostLetters(text, labelFor(declared));
  if (hasByteOrderMark) return (piece) => decodeBytes(piece, 'UTF-8', WITHOUT_MARK);
  const label = labelFor(input.encoding ?? declared);
  return (piece) => decodeBytes(piece, label);
}

/** Markup that was legible as single bytes cannot be in UTF-16, though .NET's StringWriter always says so. */
function labelFor(given: string | undefined): string {
  return given === undefined || isUtf16(encodingOf(given)) ? 'UTF-8' : given;
}

/** A name of the undecoded text as an outline has it: decoded, and in lower case. */
export function outlineName(raw: string, facts: EncodingFacts): string {
  const name = isAscii(raw) ? raw : charsetFor(facts)(raw).text;
  return name.toLowerCase();
}

/** A code page has no U+FFFD, so whoever made the string has read its bytes as UTF-8. */
function checkLostLetters(text: string, declared: string): Decoded {
  const offset = encodingOf(declared) === UTF8 ? -1 : text.indexOf(REPLACEMENT);
  if (offset === -1) return checkSurrogates(text);
  const found = `a letter was lost here: the document declares ${declared}, but was read into a string as UTF-8`;
  return faulty(text, offset, `${found}; pass the bytes, as readFileSync(file) gives them`);
}

function checkSurrogates(text: string): Decoded {
  if (text.isWellFormed()) return { text };
  return faulty(text, text.search(/\p{Surrogate}/u), 'half of a UTF-16 character stands here; expected a whole one');
}

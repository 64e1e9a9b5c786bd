import { fault } from '../issue/fault.js';
import type { Form } from './chunk-reader.js';
import { type Decoded, decodeBytes } from './encoding.js';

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

export type Decoder = (piece: string) => Decoded;

export const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])(?<encoding>[\w.:-]+)\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*\?>$/;

/** Makes the function that decodes the pieces of a document. */
export function decoderFor({ input, hasByteOrderMark, declaration }: EncodingSigns): Decoder {
  if (input.form !== 'bytes') return checkSurrogates;
  const chosen = hasByteOrderMark ? 'UTF-8' : input.encoding;
  const declared = DECLARATION.exec(declaration?.text ?? '')?.groups?.encoding;
  return (piece) => decodeBytes(piece, { name: chosen ?? declared ?? 'UTF-8', forced: chosen !== undefined });
}

/** A name of the undecoded text as an outline has it: decoded, and in lower case. */
export function outlineName(raw: string, signs: EncodingSigns): string {
  const name = isAscii(raw) ? raw : decoderFor(signs)(raw).text;
  return name.toLowerCase();
}

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

function checkSurrogates(text: string): Decoded {
  if (text.isWellFormed()) return { text };
  const message = 'half of a UTF-16 character stands here; check the encoding option or --encoding';
  return { text, fault: fault('encoding', message, { offset: text.search(/\p{Surrogate}/u) }) };
}

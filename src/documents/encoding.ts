import { normalizeEncoding, TextDecoder, TextEncoder } from '@exodus/bytes/encoding-browser.js';
import { latin1fromString } from '@exodus/bytes/single-byte.js';
import { type Fault, fault } from '../issue/fault.js';
import { CONVERT, OFFERS } from '../issue/offers.js';
import { quote } from '../issue/printable.js';

export interface Decoded {
  /** Holds U+FFFD for undecodable bytes, so that positions can be counted past a fault. */
  text: string;
  fault?: Fault<never>;
}

export const UTF8 = 'utf-8';
export const REPLACEMENT = '\ufffd';
export const EXPECTED_LABEL =
  'expected a label of the WHATWG standard, such as utf-8, latin1, windows-1251, gbk or euc-kr';

const NOT_ASCII = /[\x80-\uffff]/;
// These name no letter beyond ASCII. The standard reads any byte under them, which would garble text in silence.
const ASCII_LABEL = /ascii|ansi_x3|user-defined/i;
// The standard reads the unassigned bytes of Windows' code pages as control characters, which only ISO 8859 has.
const WINDOWS_LABEL = /125\d|874|tis-620/i;
const UNASSIGNED = /[\x80-\x9f\ufffd]/;
// Documents are found in the undecoded bytes, and in these a "<" may be a part of another character.
const UNSUPPORTED = ['iso-2022-jp', 'replacement'];

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** The WHATWG standard's name for the encoding of a label; nothing if it is not supported. */
export function encodingOf(label: string): string | undefined {
  // Python writes its own name for UTF-8.
  const encoding = label.toLowerCase() === 'utf_8' ? UTF8 : normalizeEncoding(label);
  return encoding === null || UNSUPPORTED.includes(encoding) ? undefined : encoding;
}

/** Decodes `binary`, which holds one byte per character. */
export function decodeBytes(binary: string, label: string, wayOut: string = OFFERS.mendEncoding): Decoded {
  const encoding = encodingOf(label);
  if (!encoding) {
    const unknown = `is not known; ${EXPECTED_LABEL}. To read it, ${wayOut}`;
    const found = normalizeEncoding(label) ? `is not supported; ${CONVERT}` : unknown;
    return faulty(binary, 0, `the encoding ${quote(label)} ${found}`);
  }
  if (isAscii(binary)) return { text: binary };

  const bytes = latin1fromString(binary);
  const text = decode(bytes, encoding);
  if (encoding !== UTF8 && firstUndecoded(decode(bytes, UTF8), bytes) === -1) {
    const found = `the encoding is given as ${label}, but the bytes are valid UTF-8 too`;
    const eitherWayOut = `If they are UTF-8, declare that and name no code page; if not, ${CONVERT}`;
    return faulty(text, binary.search(NOT_ASCII), `${found}. ${eitherWayOut}`);
  }
  const offset = encoding === UTF8 ? firstUndecoded(text, bytes) : text.search(foreignTo(label));
  return offset === -1 ? { text } : faulty(text, offset, `the bytes here are not ${label}; ${wayOut}`);
}

/** What the decoder makes of bytes that are not in this code page. */
function foreignTo(label: string): RegExp | string {
  if (ASCII_LABEL.test(label)) return NOT_ASCII;
  return WINDOWS_LABEL.test(label) ? UNASSIGNED : REPLACEMENT;
}

/** Not Node's own decoder, which in Node 20 takes windows-1252 for Latin-1 and garbles some of EUC-KR. */
export function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

export function faulty(text: string, offset: number, message: string): Decoded {
  return { text, fault: fault('encoding', message, { offset }) };
}

/** Passes over any U+FFFD that the file itself spells correctly, and gives -1 where all is UTF-8. */
function firstUndecoded(text: string, bytes: Uint8Array): number {
  if (!text.includes(REPLACEMENT)) return -1;
  const encodedAgain = new TextEncoder().encode(text);
  const differing = encodedAgain.findIndex((byte, at) => byte !== bytes[at]);
  return differing === -1 ? -1 : decode(encodedAgain.subarray(0, differing + 1), UTF8).length - 1;
}

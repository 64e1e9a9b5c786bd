import { type Fault, fault } from '../issue/fault.js';
import { OFFERS } from '../issue/offers.js';
import { quote } from '../issue/printable.js';
import { iconv } from '../libraries.cjs';
import { fromBinary, fromUtf8 } from './binary.js';
import { isUtf8, utf16ByteOrder } from './encoding-names.js';

/** An encoding's name, and whether the caller or the bytes chose it over the document's own word. */
export interface Encoding {
  name: string;
  forced: boolean;
  hasByteOrderMark: boolean;
}

export interface Decoded {
  /** Holds U+FFFD for undecodable bytes, so that positions can be counted past a fault. */
  text: string;
  fault?: Fault<never>;
}

const NOT_ASCII = /[\x80-\xff]/;
const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
const ASCII_PROBE = '<?xml a="+~"?>';
const REPLACEMENT = '\ufffd';
// Outside ASCII, and not the mark of a byte that was no UTF-8.
const UTF8_LETTER = /[\x80-\ufffc]/;
// A Western word has its accents one or two at a time.
const OTHER_SCRIPT = /[\x80-\xff]{4}/;
const UNUSED_IN_WINDOWS_1252 = /[\x81\x8d\x8f\x90\x9d]/;
const CONVERT = 'convert the file to UTF-8 and declare that';

// A word in GBK can be valid UTF-8 by chance. It then hardly gives a three-byte character, eight two-byte ones, two
// everyday letters of Cyrillic, Greek, Hebrew or Arabic in a row, an accented letter beside a plain one, or a sign
// beside a digit.
const EVIDENT_UTF8 = new RegExp(
  [
    /[\u0800-\uffff]/,
    /(?:[\x80-\u07ff][^\x80-\u07ff]*){8}/,
    /[\u0400-\u045f]{2}|[\u0386-\u03ce]{2}|[\u05d0-\u05ea]{2}|[\u0621-\u064a]{2}/,
    /[A-Za-z] ?[\xa0-\u017f]|[\xa0-\u017f] ?[A-Za-z]/,
    /\d ?[\xa0-\xbf]|[\xa0-\xbf] ?\d/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

export function isKnownEncoding(name: string): boolean {
  return utf16ByteOrder(name) !== undefined || extendsAscii(name);
}

export function isEvidentUtf8(binary: string): boolean {
  const bytes = fromBinary(binary);
  const text = fromUtf8(bytes);
  return firstUndecoded(text, bytes) === -1 && EVIDENT_UTF8.test(text);
}

/** Documents are found in the undecoded bytes, which works only where markup is plain ASCII. */
function extendsAscii(name: string): boolean {
  if (isUtf8(name)) return true;
  // Not TextDecoder: that of Node 20 takes windows-1252 for Latin-1, and a browser's knows fewer code pages.
  return iconv().encodingExists(name) && iconv().decode(fromBinary(ASCII_PROBE), name) === ASCII_PROBE;
}

/** Decodes `binary`, which holds one byte per character. */
export function decodeBytes(binary: string, encoding: Encoding): Decoded {
  const { name, forced } = encoding;
  const isSupported = extendsAscii(name);
  if (isSupported && !NOT_ASCII.test(binary)) return { text: binary };
  const bytes = fromBinary(binary);
  const asUtf8 = fromUtf8(bytes);
  const undecoded = firstUndecoded(asUtf8, bytes);

  function undecodable(text: string, offset: number, found: string): Decoded {
    return { text, fault: fault('encoding', `${found}; ${wayOut(binary, asUtf8, undecoded, encoding)}`, { offset }) };
  }

  if (!isSupported) {
    const found = utf16ByteOrder(name) ? 'the bytes are not in it' : 'it is not supported';
    return undecodable(binary, 0, `the encoding is given as ${quote(name)}, but ${found}`);
  }
  if (isUtf8(name)) {
    return undecoded === -1 ? { text: asUtf8 } : undecodable(asUtf8, undecoded, 'the bytes here are not UTF-8');
  }
  const text = isLatin1(name) ? fromLatin1(bytes) : iconv().decode(bytes, name);
  if (text.includes(REPLACEMENT)) return undecodable(text, text.indexOf(REPLACEMENT), `the bytes here are not ${name}`);
  // An editor that saves as UTF-8 leaves the declaration alone, and a code page would turn the result to garbage.
  const looksLikeUtf8 = undecoded === -1 && (text.length === bytes.length || EVIDENT_UTF8.test(asUtf8));
  if (!forced && looksLikeUtf8) {
    const found = `the document declares ${name}, but its bytes look like UTF-8`;
    return undecodable(text, binary.search(NOT_ASCII), found);
  }
  return { text };
}

/** A wrong code page gives wrong letters and no error, so an encoding is offered only if the bytes look like it. */
function wayOut(binary: string, asUtf8: string, undecoded: number, { name, hasByteOrderMark }: Encoding): string {
  const hasLetters = NOT_ASCII.test(binary);
  if (hasLetters && undecoded === -1) return `${OFFERS.nameEncoding}, such as utf-8`;
  if (!isKnownEncoding(name)) {
    return hasLetters ? `${CONVERT}. If that name is wrong, ${OFFERS.nameEncoding}` : `check that name, or ${CONVERT}`;
  }
  const offer = hasByteOrderMark ? `take the byte-order mark off, and ${OFFERS.nameEncoding}` : OFFERS.nameEncoding;
  const looksWestern = !UTF8_LETTER.test(asUtf8) && !OTHER_SCRIPT.test(binary);
  return looksWestern && !UNUSED_IN_WINDOWS_1252.test(binary) ? `${offer}, such as windows-1252` : offer;
}

/** It has a dozen names, so it is known by what it does: each byte is the character of that number. */
function isLatin1(name: string): boolean {
  return iconv().decode(HIGH_BYTES, name) === String.fromCharCode(...HIGH_BYTES);
}

/** As browsers read it: programs that write "Latin-1" put Windows' quotes and dashes in it. */
function fromLatin1(bytes: Uint8Array): string {
  const text = iconv().decode(bytes, 'windows-1252');
  // The five bytes that Windows leaves unused keep their meaning in Latin-1.
  return text.replaceAll(REPLACEMENT, (_, at: number) => String.fromCharCode(bytes[at] as number));
}

/** Passes over any U+FFFD that the file itself spells correctly, and gives -1 where all is UTF-8. */
function firstUndecoded(text: string, bytes: Uint8Array): number {
  if (!text.includes(REPLACEMENT)) return -1;
  const encodedAgain = new TextEncoder().encode(text);
  const differing = encodedAgain.findIndex((byte, at) => byte !== bytes[at]);
  return differing === -1 ? -1 : fromUtf8(encodedAgain.subarray(0, differing + 1)).length - 1;
}

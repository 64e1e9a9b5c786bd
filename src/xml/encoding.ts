import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import type { Fault } from './finding.js';
import { quote } from './printable.js';
import { requirePackage } from './require.js';

/** An encoding's name, and whether the caller or a byte-order mark chose it over the document's own word. */
export interface Encoding {
  name: string;
  forced: boolean;
}

export interface Decoded {
  /** Holds U+FFFD for undecodable bytes, so that positions can be counted past a fault. */
  text: string;
  fault?: Fault;
}

const UTF8 = /^utf-?8$/i;
const NOT_ASCII = /[\x80-\xff]/;
// As in browsers: programs that write "Latin-1" put Windows' quotes and dashes in it.
const LATIN1 = /^(iso[-_]?8859[-_]?1|latin-?1)$/i;
const ASCII_PROBE = '<?xml a="+~"?>';
const REPLACEMENT = '\ufffd';
const WAY_OUT = 'name the real encoding with the encoding option or --encoding, such as windows-1252';

// Node 20's TextDecoder takes windows-1252 for Latin-1.
const iconv = (): typeof Iconv => requirePackage('iconv-lite');

export function utf16ByteOrder(name: string): 'le' | 'be' | undefined {
  if (/^utf-?16-?be$/i.test(name)) return 'be';
  return /^utf-?16(-?le)?$/i.test(name) ? 'le' : undefined;
}

export function isKnownEncoding(name: string): boolean {
  return utf16ByteOrder(name) !== undefined || extendsAscii(name);
}

/** Documents are found in the undecoded bytes, which works only where markup is plain ASCII. */
function extendsAscii(name: string): boolean {
  if (UTF8.test(name)) return true;
  return iconv().encodingExists(name) && iconv().decode(Buffer.from(ASCII_PROBE), name) === ASCII_PROBE;
}

/** Decodes `binary`, which holds one byte per character. */
export function decodeBytes(binary: string, { name, forced }: Encoding): Decoded {
  if (!extendsAscii(name)) {
    const found = utf16ByteOrder(name) ? 'the bytes are not in it' : 'it is not supported';
    return refuse(binary, 0, `the encoding is given as ${quote(name)}, but ${found}`);
  }
  // Only ASCII is as long in UTF-8 as it is, and measuring is faster than searching.
  if (Buffer.byteLength(binary) === binary.length) return { text: binary };
  const bytes = Buffer.from(binary, 'latin1');
  if (UTF8.test(name)) {
    const text = bytes.toString('utf8');
    return isUtf8(bytes) ? { text } : refuse(text, firstUndecoded(text, bytes), 'the bytes here are not UTF-8');
  }
  const text = iconv().decode(bytes, LATIN1.test(name) ? 'windows-1252' : name);
  if (text.includes(REPLACEMENT)) return refuse(text, text.indexOf(REPLACEMENT), `the bytes here are not ${name}`);
  if (!forced && isSavedAsUtf8(bytes, text)) {
    return refuse(text, binary.search(NOT_ASCII), `the document declares ${name}, but its bytes look like UTF-8`);
  }
  return { text };
}

function refuse(text: string, offset: number, found: string): Decoded {
  return { text, fault: { code: 'encoding', offset, message: `${found}; ${WAY_OUT}` } };
}

/** Passes over any U+FFFD that the file itself spells correctly. */
function firstUndecoded(text: string, bytes: Buffer): number {
  const encodedAgain = Buffer.from(text);
  let same = 0;
  while (same < bytes.length && bytes[same] === encodedAgain[same]) same++;
  return encodedAgain.toString('utf8', 0, same + 1).length - 1;
}

/** An editor that saves as UTF-8 leaves the declaration alone, and a code page would turn the result to garbage. */
function isSavedAsUtf8(bytes: Buffer, textAsDeclared: string): boolean {
  if (!isUtf8(bytes)) return false;
  const isSingleByte = textAsDeclared.length === bytes.length;
  // A short word in a double-byte code page can be valid UTF-8 by chance, but is then hardly a CJK word.
  return isSingleByte || /[\u3040-\ud7a3]{2}/.test(bytes.toString('utf8'));
}

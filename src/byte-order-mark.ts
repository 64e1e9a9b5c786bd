import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { latin1toString } from '@exodus/bytes/single-byte.js';

export const BYTE_ORDER_MARK = '\ufeff';
/** That of UTF-8, in a text of one character per byte. */
export const UNDECODED_MARK = '\xef\xbb\xbf';
const MARKS_OF_UTF32 = ['\xff\xfe\0\0', '\0\0\xfe\xff'];

export function encodingByMark(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' | null {
  return MARKS_OF_UTF32.includes(latin1toString(head.subarray(0, 4))) ? 'utf-32' : getBOMEncoding(head);
}

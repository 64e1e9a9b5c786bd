import iconv from 'iconv-lite';
import { entryOf } from '../../src/entry-of.js';

/** What a browser calls each of iconv-lite's multi-byte code pages. */
const LABELS: Record<string, string> = {
  utf8: 'utf-8',
  cesu8: 'utf-8',
  shiftjis: 'shift_jis',
  eucjp: 'euc-jp',
  cp949: 'euc-kr',
  cp936: 'gbk',
  gbk: 'gbk',
  gb18030: 'gb18030',
  cp950: 'big5',
  big5hkscs: 'big5',
};
const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

/** The constants of `src/browser-iconv.ts`. */
export function codePages(): Record<string, string> {
  const single = new Map<string, string[]>();
  const multi = new Map<string, string[]>();
  // The first call fills the list of encodings.
  iconv.encodingExists('utf-8');
  for (const [name, aliasOf] of Object.entries(iconv.encodings ?? {})) {
    const label = LABELS[typeof aliasOf === 'string' ? aliasOf : name];
    const text = label || /^_|utf|ucs/.test(name) ? '' : iconv.decode(ALL_BYTES, name);
    const firstOwn = [...text, ''].findIndex((character, byte) => character.charCodeAt(0) !== byte);
    if (label) entryOf(multi, label, () => []).push(name);
    else if (text.length === 256) entryOf(single, text.slice(firstOwn), () => []).push(name);
  }
  return { SINGLE_BYTE: JSON.stringify([...single]), MULTI_BYTE: JSON.stringify([...multi]) };
}

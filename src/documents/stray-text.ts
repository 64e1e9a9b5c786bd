// biome-ignore-all lint/suspicious/noControlCharactersInRegex: what hides in stray text is binary.
import { type Fault, fault } from '../issue/fault.js';
import { isBinary } from '../issue/legible.js';
import { quote } from '../issue/printable.js';
import { trimSpace } from '../xml/markup.js';
import { type Form, isUtf16 } from './chunk-reader.js';
import { isMergeConflict, MERGE_CONFLICT } from './mishaps.js';
import { asNoNote } from './note.js';
import { GZIP_SIGNATURE } from './packing.js';

const UTF16_MARKUP = /<\0[?/A-Za-z]\0/;
const SERVER_ERROR = /(?:Fatal|Parse) error(?:<\/b>)?:[^\r\n]{0,400}/;
const LONGEST_ERROR = 200;

/** What to say of text that stands outside a document. `sharesLine` is whether it does so above it, beside markup. */
export function faultOfStrayText(text: string, sharesLine: boolean): Fault<never> {
  const isData = isBinary(text) || text.includes('\0');
  const found = `${isData ? 'binary data' : citeStrayText(text)} stands outside the document; expected only XML`;
  const stray = fault('stray-text', isMergeConflict(text) ? MERGE_CONFLICT : found);
  if (isData) return asNoNote(stray);
  return sharesLine ? asNoNote(stray, 'it shares a line with markup') : stray;
}

export function citeStrayText(text: string): string {
  const start = text.slice(0, 1000);
  return cite(trimSpace(withoutTags(start)) || start);
}

/** What looks like stray text may be documents in another form, whose items must not vanish with a warning. */
export function findHiddenDocuments(raw: string, form: Form | undefined): Fault<never> | undefined {
  const isMixed = isUtf16(form) ? holdsMarkupInHalves(raw, form === 'utf-16le') : UTF16_MARKUP.test(raw);
  if (isMixed) {
    const message = 'the file mixes UTF-16 with another encoding, and what starts here was not read';
    return fault('encoding', `${message}; convert each part to UTF-8 before joining them`);
  }
  if (!raw.includes(GZIP_SIGNATURE)) return undefined;
  return fault('malformed', 'gzip data starts here, among plain text, and was not read; unpack it before joining');
}

/** A sentence that quotes the page's PHP fatal error, if it has one, since that is why the page is broken. */
export function serverErrorIn(text: string): string {
  const error = SERVER_ERROR.exec(text)?.[0];
  if (!error) return '';
  const words = withoutTags(error).replace(/\s+/g, ' ').trim();
  return `. The server wrote ${quote(words, LONGEST_ERROR)}`;
}

export function cite(text: string): string {
  const firstLine = text.slice(0, 200).replace(/[\r\n].*/s, '');
  return quote(trimSpace(firstLine));
}

function withoutTags(text: string): string {
  return text.replace(/<\/?(?:a|b|br|font|p|pre|span|table|td|th|tr)\b[^<>]*>/gi, '');
}

/** Read as UTF-16, other encodings give characters whose two halves spell the markup. */
function holdsMarkupInHalves(text: string, isLittleEndian: boolean): boolean {
  const halves = text.slice(0, 65_536).replace(/[\s\S]/g, (character) => {
    const high = character.charCodeAt(0) >> 8;
    const low = character.charCodeAt(0) & 0xff;
    // Plain ASCII in UTF-16 is the file's own text, and not two bytes of another encoding.
    if (high === 0) return ' ';
    const bytes = isLittleEndian ? [low, high] : [high, low];
    return String.fromCharCode(...bytes).replace('\0', '');
  });
  return /<\?xml|<\/[A-Za-z][\w.-]*>/.test(halves);
}

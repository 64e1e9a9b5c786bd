import type { Fault, Passage } from '../issue/fault.js';
import { advance } from '../issue/position.js';
import { quote } from '../issue/printable.js';
import { attributesIn, cdataContent, kindOfToken, tokensOf, trimSpace } from '../xml/markup.js';

/** Stray text is passed over only as a note. Any other may be the rim of a wrapper that has changed the values too. */

const WAY_OUT = "Take that text off, or save the page's own bytes";
const LINE_BREAK = /[\r\n]/;
// A string escapes a quote with a backslash, or by doubling it. Two quotes after `=` are an empty attribute.
const DOUBLED_QUOTE = /(''|"")(?<!=\s*..)/;
// Quoted-printable spells a byte as =C3, and ends a line that it cuts with =. An attribute may hold a query: i=40503.
const MAIL_CODE = /=(?:[0-9A-F]{2}|(?=[\r\n]))/;
// Firefox wrote a minus sign.
const LAST_LINE_IS_DASH = /(?<![^\r\n])[ \t]*[-\u2212][ \t\r\n]*$/;

/** The text without the dash that a browser's tree view puts ahead of an element. */
export function withoutDash(text: string): string {
  return text.replace(LAST_LINE_IS_DASH, '');
}

/** The fault of stray text that is not passed over. */
export function asNoNote<Subject>(fault: Fault<Subject>, reason?: string): Fault<Subject> {
  const found = reason ? `${fault.message}. It is no mere note, since ${reason}` : fault.message;
  return { ...fault, message: `${found}. ${WAY_OUT}`, breaksDocument: true };
}

/** Why a well-formed document may have no note; nothing if it may. */
export function whyNoNotes(document: Passage): string | undefined {
  const { text } = document;
  const lineOf = (offset: number): number => advance(document, text, 0, offset).line;
  if (text.includes('\\')) return `the document has a backslash on line ${lineOf(text.indexOf('\\'))}`;
  const doubled = text.search(DOUBLED_QUOTE);
  if (doubled !== -1) return `the document has a doubled quote on line ${lineOf(doubled)}`;
  const changed = findChangedValue(text);
  return changed && `the value on line ${lineOf(changed.offset)} has ${changed.sign}`;
}

/** It goes by the file's spelling, in which `&#10;` is no line break. One at an end of an element's text is layout. */
function findChangedValue(xml: string): { offset: number; sign: string } | undefined {
  const lineBreak = 'a line break within it';
  let value = '';
  let valueStart = 0;
  for (const { 0: token, index } of tokensOf(xml)) {
    const kind = kindOfToken(token);
    if (kind === 'text') value += token;
    if (kind === 'cdata') value += cdataContent(token);
    if (!kind.endsWith('-tag')) continue;
    if (LINE_BREAK.test(trimSpace(value))) return { offset: valueStart, sign: lineBreak };
    const [code] = MAIL_CODE.exec(value) ?? [];
    if (code) return { offset: valueStart, sign: `${quote(code)}, which may be a mail's code and is never decoded` };
    const attribute = attributesIn(token).find(({ text }) => LINE_BREAK.test(text));
    if (attribute) return { offset: index + attribute.offset, sign: lineBreak };
    value = '';
    valueStart = index + token.length;
  }
  return undefined;
}

import { DECLARATION_START, matcher, SECTION } from './markup.js';

/** The names of a format's root elements, each with those of the elements that may also hold it, in lower case. */
export type Roots = ReadonlyMap<string, readonly string[]>;

/** What stands between one document's root element and the next one's. */
export interface Prolog {
  /** Where the root element or the broken markup starts; the end of the text if nothing does. */
  start: number;
  /** Absent where markup is broken or nothing follows. */
  root?: string;
  declaration?: { text: string; offset: number };
  hasByteOrderMark: boolean;
  /** Where each run of stray text starts. */
  strays: number[];
}

const spaceAt = matcher(/[ \t\r\n]+/);
const byteOrderMarkAt = matcher(/\ufeff|\xef\xbb\xbf/);
const declarationStartAt = matcher(DECLARATION_START);
const declarationAt = matcher(/<\?xml[ \t\r\n][^<>]*>/);
// Neither may run into the next of its kind, or a cut-off one would swallow a whole document.
const commentOrInstructionAt = matcher(/<!--(?:(?!<!--)[\s\S])*?-->|<\?(?!xml\s)(?:(?!<\?xml\s)[\s\S])*?\?>/);
const doctypeStartAt = matcher(/<!DOCTYPE\s/i);
const tagStartAt = matcher(/<\/?[A-Za-z_:\x80-\uffff][^ \t\r\n<>/]*(?=[ \t\r\n>/])/);
const brokenMarkupAt = matcher(/<(?:[!?/A-Za-z_:]|$)/);
const textAt = matcher(/[\s\S][^<\r\n]*/);

const NOTE_TAG = /^(b|br|center|div|font|h[1-6]|hr|p|pre|span|table|td|th|title|tr)$/;
const phpNoticeAt = matcher(/<br ?\/?>\s*<(?:b|font)\b/);

/** Finds the first root element, passing over whatever people and servers put above it. */
export function scanProlog(text: string, roots: Roots | undefined): Prolog {
  const prolog: Prolog = { start: 0, root: undefined, declaration: undefined, hasByteOrderMark: false, strays: [] };
  let inStray = false;
  let lineHasStray = false;

  const isPartOfNote = (name: string, at: number): boolean => {
    if (roots?.has(name) || name === 'html') return false;
    if (!NOTE_TAG.test(name)) return lineHasStray && roots !== undefined;
    return roots !== undefined || inStray || phpNoticeAt(text, at) !== undefined;
  };

  while (prolog.start < text.length) {
    const at = prolog.start;
    const space = spaceAt(text, at);
    if (space) {
      lineHasStray &&= !/[\r\n]/.test(space);
      prolog.start += space.length;
      continue;
    }
    const mark = byteOrderMarkAt(text, at);
    const declaration = declarationAt(text, at);
    if (prolog.declaration && declarationStartAt(text, at)) break;
    const markup = mark ?? declaration ?? commentOrInstructionAt(text, at) ?? doctypeAt(text, at);
    if (markup) {
      if (mark) prolog.hasByteOrderMark = true;
      if (declaration) prolog.declaration = { text: declaration, offset: at };
      inStray = lineHasStray = false;
      prolog.start += markup.length;
      continue;
    }
    const tag = tagStartAt(text, at);
    if (tag ? !isPartOfNote(tag.replace(/^<\/?/, '').toLowerCase(), at) : brokenMarkupAt(text, at)) {
      if (tag && tag[1] !== '/') prolog.root = tag.slice(1);
      return prolog;
    }
    if (!inStray) prolog.strays.push(at);
    inStray = lineHasStray = true;
    prolog.start += textAt(text, at)?.length ?? 1;
  }
  // A declaration with no root after it is the beginning of a cut-off document.
  if (prolog.declaration) prolog.start = prolog.declaration.offset;
  return prolog;
}

/** Only its end is looked for: nothing that a DOCTYPE declares is ever expanded or fetched. */
function doctypeAt(text: string, at: number): string | undefined {
  if (!doctypeStartAt(text, at)) return undefined;
  const parts = new RegExp(`${DECLARATION_START.source}|${SECTION.source}|"[^"]*"|'[^']*'|[[\\]>]`, 'g');
  parts.lastIndex = at;
  let inSubset = false;
  for (const { 0: part, index } of text.matchAll(parts)) {
    if (declarationStartAt(part, 0)) break;
    if (part === '>' && !inSubset) return text.slice(at, index + 1);
    if (part === '[' || part === ']') inSubset = part === '[';
  }
  return undefined;
}

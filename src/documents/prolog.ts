import { DECLARATION_START, matcher, SECTION } from '../xml/markup.js';
import { type EncodingSigns, type Input, outlineName } from './decoder.js';

/** What the splitter needs to know of a format. All names are in lower case. */
export interface Outline {
  /** Each root element, with the elements below it that may hold another of its name. */
  roots: ReadonlyMap<string, readonly string[]>;
  /** The elements that belong only inside a root. */
  inner: ReadonlySet<string>;
}

/** What stands between one document's root element and the next one's. */
export interface Prolog extends EncodingSigns {
  /** Where the root element or the broken markup starts; the end of the text if nothing does. */
  start: number;
  /** Absent where markup is broken or nothing follows. */
  root?: string;
  declaration?: { text: string; offset: number };
  /** The runs of text that are not XML. */
  strayText: { start: number; end: number }[];
  /** Whether the markup at `start` is unfinished, so that more text could change the result. */
  isOpen: boolean;
}

// Further notes count as part of the last, so that a flood of them costs no memory.
const MOST_NOTES = 100;

const spaceAt = matcher(/[ \t\r\n]+/);
const byteOrderMarkAt = matcher(/\ufeff|\xef\xbb\xbf/);
const declarationStartAt = matcher(DECLARATION_START);
const declarationAt = matcher(/<\?xml[ \t\r\n][^<>]*>/);
const doctypeStartAt = matcher(/<!DOCTYPE\s/i);
const tagStartAt = matcher(/<\/?[A-Za-z_:\x80-\uffff][^ \t\r\n<>/]*(?=[ \t\r\n>/])/);
const brokenMarkupAt = matcher(/<(?:[!?/A-Za-z_:]|$)/);
const textAt = matcher(/[\s\S][^<\r\n]*/);

// biome-ignore lint/suspicious/noControlCharactersInRegex: no note holds these.
const CONTROL = /[\x01-\x08\x0e-\x19]/;
const NOTE_TAG = /^(b|br|center|div|font|h[1-6]|hr|p|pre|span|table|td|th|title|tr)$/;
const phpNoticeAt = matcher(/<br ?\/?>\s*<(?:b|font)\b/);
const unfinishedNoticeAt = matcher(/<br ?\/?>\s*(?:<[a-z]{0,4})?$/);

/** Finds the first root element, passing over whatever people and servers put above it. */
export function scanProlog(text: string, input: Input, outline?: Outline): Prolog {
  const prolog: Prolog = {
    input,
    start: 0,
    root: undefined,
    declaration: undefined,
    hasByteOrderMark: false,
    strayText: [],
    isOpen: true,
  };
  let inNote = false;
  // Binary data is full of what looks like markup.
  let inBinary = false;
  let lineHas: 'nothing' | 'numbers' | 'words' = 'nothing';

  const isPartOfNote = (name: string, at: number): boolean => {
    if (outline?.roots.has(name) || name === 'html') return false;
    if (inBinary) return true;
    if (NOTE_TAG.test(name)) return outline !== undefined || inNote || phpNoticeAt(text, at) !== undefined;
    // In "saved as i=<id>" the tag is part of a note. In "25<armor>", both fell out of a document that closed early.
    return outline !== undefined && (lineHas === 'words' || (lineHas === 'numbers' && !outline.inner.has(name)));
  };

  while (prolog.start < text.length) {
    const at = prolog.start;
    const space = spaceAt(text, at);
    if (space) {
      if (lineHas !== 'nothing' && /[\r\n]/.test(space)) lineHas = 'nothing';
      prolog.start += space.length;
      continue;
    }
    const mark = byteOrderMarkAt(text, at);
    const declaration = declarationAt(text, at);
    if (prolog.declaration && declarationStartAt(text, at))
      return { ...prolog, start: prolog.declaration.offset, isOpen: false };
    const end = mark || declaration ? at + ((mark ?? declaration) as string).length : endOfMarkup(text, at);
    if (typeof end === 'number') {
      if (mark) prolog.hasByteOrderMark = true;
      if (declaration) inBinary = false;
      if (declaration) prolog.declaration = { text: declaration, offset: at };
      inNote = false;
      lineHas = 'nothing';
      prolog.start = end;
      continue;
    }
    const tag = tagStartAt(text, at);
    if (
      tag
        ? !isPartOfNote(outlineName(tag.slice(tag[1] === '/' ? 2 : 1), prolog), at)
        : !inBinary && brokenMarkupAt(text, at)
    ) {
      if (tag && tag[1] !== '/') prolog.root = tag.slice(1);
      prolog.isOpen = end === 'open' || (tag === '<br' && unfinishedNoticeAt(text, at) !== undefined);
      return prolog;
    }
    const words = textAt(text, at) as string;
    prolog.start += words.length;
    const last = prolog.strayText.at(-1);
    if (last && (inNote || prolog.strayText.length === MOST_NOTES)) last.end = prolog.start;
    else prolog.strayText.push({ start: at, end: prolog.start });
    inNote = true;
    inBinary ||= outline !== undefined && CONTROL.test(words);
    lineHas = lineHas === 'words' || /[^\d .+-]/.test(words) ? 'words' : 'numbers';
  }
  // A declaration with no root after it is the beginning of a cut-off document.
  if (prolog.declaration) prolog.start = prolog.declaration.offset;
  return prolog;
}

/** Where a comment, an instruction or a DOCTYPE ends; `open` if the text ends first. */
function endOfMarkup(text: string, at: number): number | 'open' | undefined {
  // Neither may run into the next of its kind, or a cut-off one would swallow a whole document.
  if (text.startsWith('<!--', at)) return endAt(/-->|<!--/g, text, at + 4);
  if (text.startsWith('<?', at)) return declarationStartAt(text, at) ? undefined : endAt(/\?>|<\?xml\s/g, text, at + 2);
  return doctypeStartAt(text, at) ? endOfDoctype(text, at) : undefined;
}

function endAt(endOrRestart: RegExp, text: string, from: number): number | 'open' | undefined {
  endOrRestart.lastIndex = from;
  const found = endOrRestart.exec(text);
  if (!found) return 'open';
  return found[0][0] === '<' ? undefined : endOrRestart.lastIndex;
}

/** Only its end is looked for: nothing that a DOCTYPE declares is ever expanded or fetched. */
function endOfDoctype(text: string, at: number): number | 'open' | undefined {
  const parts = new RegExp(`${DECLARATION_START.source}|${SECTION.source}|"[^"]*"?|'[^']*'?|[[\\]>]`, 'g');
  parts.lastIndex = at;
  let inSubset = false;
  for (const { 0: part, index } of text.matchAll(parts)) {
    if (declarationStartAt(part, 0)) return undefined;
    if (part === '>' && !inSubset) return index + 1;
    if (part === '[' || part === ']') inSubset = part === '[';
  }
  return 'open';
}

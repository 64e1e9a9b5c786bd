import { DECLARATION_START, matcher, SECTION } from '../xml/markup.js';
import { type EncodingFacts, type Input, outlineName } from './charset.js';
import { markIn } from './chunk-reader.js';
import { rootInSection } from './swallowed.js';

/** What the splitter needs to know of a format. All names are in lower case. */
export interface Outline {
  /** Each root element, with the elements below it that may hold another of its name. */
  roots: ReadonlyMap<string, readonly string[]>;
  /** The elements that belong only inside a root. */
  inner: ReadonlySet<string>;
  /** The start of a root, if CDATA or an instruction that holds one is taken to be cut off. */
  neverInSections?: RegExp;
}

export interface Run {
  start: number;
  end: number;
}

/** What stands between one document's root element and the next one's. */
export interface Prolog extends EncodingFacts {
  /** Where the root element or the broken markup starts; the end of the text if nothing does. */
  start: number;
  /** Absent where markup is broken or nothing follows. */
  root?: string;
  declaration?: { text: string; offset: number };
  /** Where a DOCTYPE gives an attribute a default. */
  attributeDefault?: Run;
  /** The runs of text that are not XML. */
  strayText: Run[];
  /** Whether the markup at `start` is unfinished, so that more text could change the result. */
  isOpen: boolean;
}

// Further runs count as part of the last, so that a flood of them costs no memory.
const MOST_RUNS = 100;

const spaceAt = matcher(/[ \t\r\n]+/);
const declarationStartAt = matcher(DECLARATION_START);
const declarationAt = matcher(/<\?xml[ \t\r\n][^<>]*>/);
const doctypeStartAt = matcher(/<!DOCTYPE\s/i);
const tagStartAt = matcher(/<\/?[A-Za-z_:\x80-\uffff][^ \t\r\n<>/]*(?=[ \t\r\n>/])/);
const brokenMarkupAt = matcher(/<(?:[!?/A-Za-z_:]|$)/);
const textAt = matcher(/[\s\S][^<\r\n]*/);

// biome-ignore lint/suspicious/noControlCharactersInRegex: no text holds these.
const CONTROL = /[\x01-\x08\x0e-\x19]/;
const HTML_TAG = /^(b|br|center|div|font|h[1-6]|hr|p|pre|span|table|td|th|title|tr)$/;
const phpNoticeAt = matcher(/<br ?\/?>\s*<(?:b|font)\b/);
const unfinishedNoticeAt = matcher(/<br ?\/?>\s*(?:<[a-z]{0,4})?$/);

/** Finds the first root element, passing over whatever people and servers put above it. */
export function scanProlog(text: string, input: Input, outline?: Outline): Prolog {
  return new PrologScanner(text, input, outline).scan();
}

class PrologScanner {
  private readonly prolog: Prolog;
  private inStrayText = false;
  /** Binary data is full of what looks like markup. */
  private inBinary = false;
  /** The stray text on the line so far. */
  private lineHas: 'nothing' | 'numbers' | 'words' = 'nothing';

  constructor(
    private readonly text: string,
    input: Input,
    private readonly outline: Outline | undefined,
  ) {
    this.prolog = {
      input,
      start: 0,
      root: undefined,
      declaration: undefined,
      attributeDefault: undefined,
      hasByteOrderMark: false,
      strayText: [],
      isOpen: true,
    };
  }

  scan(): Prolog {
    const { text, prolog } = this;
    while (prolog.start < text.length) {
      const at = prolog.start;
      if (this.skipSpace(at)) continue;
      // What stands between two declarations is a cut-off document.
      if (prolog.declaration && declarationStartAt(text, at)) {
        return { ...prolog, start: prolog.declaration.offset, isOpen: false };
      }
      const end = this.readMarkup(at);
      if (typeof end === 'number') {
        this.inStrayText = false;
        this.lineHas = 'nothing';
        prolog.start = end;
        continue;
      }
      const tag = tagStartAt(text, at);
      if (this.startsDocument(tag, at)) {
        if (tag && tag[1] !== '/') prolog.root = tag.slice(1);
        prolog.isOpen = end === 'open' || (tag === '<br' && unfinishedNoticeAt(text, at) !== undefined);
        return prolog;
      }
      this.readStrayText(at);
    }
    // A declaration with no root after it is the beginning of a cut-off document.
    if (prolog.declaration) prolog.start = prolog.declaration.offset;
    return prolog;
  }

  /** Says whether there was any. */
  private skipSpace(at: number): boolean {
    const space = spaceAt(this.text, at);
    if (!space) return false;
    if (/[\r\n]/.test(space)) this.lineHas = 'nothing';
    this.prolog.start += space.length;
    return true;
  }

  /** Takes note of a byte-order mark or a declaration, and gives the end of whatever XML allows above a root. */
  private readMarkup(at: number): number | 'open' | undefined {
    const mark = markIn(this.prolog.input.form);
    if (this.text.startsWith(mark, at)) {
      this.prolog.hasByteOrderMark = true;
      return at + mark.length;
    }
    const declaration = declarationAt(this.text, at);
    if (!declaration) return this.readOtherMarkup(at);
    this.prolog.declaration = { text: declaration, offset: at };
    this.inBinary = false;
    return at + declaration.length;
  }

  private readOtherMarkup(at: number): number | 'open' | undefined {
    const end = endOfMarkup(this.text, at);
    if (typeof end !== 'number') return end;
    const markup = this.text.slice(at, end);
    if (doctypeStartAt(markup, 0)) this.prolog.attributeDefault ??= findAttributeDefault(markup, at);
    return rootInSection(markup, this.outline?.neverInSections) === -1 ? end : undefined;
  }

  private startsDocument(tag: string | undefined, at: number): boolean {
    if (!tag) return !this.inBinary && brokenMarkupAt(this.text, at) !== undefined;
    const name = tag.slice(tag[1] === '/' ? 2 : 1);
    return !this.isPartOfStrayText(outlineName(name, this.prolog), at);
  }

  private isPartOfStrayText(name: string, at: number): boolean {
    const { outline, lineHas } = this;
    if (outline?.roots.has(name) || name === 'html') return false;
    if (this.inBinary) return true;
    if (HTML_TAG.test(name)) {
      return outline !== undefined || this.inStrayText || phpNoticeAt(this.text, at) !== undefined;
    }
    if (!outline) return false;
    // In "saved as i=<id>" the tag is stray text. In "25<armor>", both fell out of a document that closed early.
    return lineHas === 'words' || (lineHas === 'numbers' && !outline.inner.has(name));
  }

  private readStrayText(at: number): void {
    const { prolog } = this;
    const words = textAt(this.text, at) as string;
    prolog.start += words.length;
    const last = prolog.strayText.at(-1);
    if (last && (this.inStrayText || prolog.strayText.length === MOST_RUNS)) last.end = prolog.start;
    else prolog.strayText.push({ start: at, end: prolog.start });

    this.inStrayText = true;
    if (this.outline && CONTROL.test(words)) this.inBinary = true;
    this.lineHas = this.lineHas === 'words' || /[^\d .+-]/.test(words) ? 'words' : 'numbers';
  }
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

/** In a list of attributes, only a default is quoted. */
function findAttributeDefault(doctype: string, offset: number): Run | undefined {
  const parts = doctype.matchAll(new RegExp(`${SECTION.source}|(<!ATTLIST\\s[^<>"']*["'])`, 'g'));
  for (const { 1: list, index } of parts) {
    if (list) return { start: offset + index, end: offset + doctype.length };
  }
  return undefined;
}

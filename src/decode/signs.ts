import { breakingOf } from './line-width.js';

/**
 * What a value looks like once a wrapper has changed it. The real pages at hand, and those of a clone, have none of
 * these signs.
 */
export interface Sign {
  /** Absent for a sign that only an attribute can have. */
  pattern?: RegExp;
  /** What to look for in an attribute, where that differs. */
  inAttribute?: RegExp;
  /** What the pattern finds, in words. */
  name: string;
}

/** A document's text, and its runs of stray text on both sides of the root's tags. */
export interface Surroundings {
  xml: string;
  /** Where the text starts in its first line. */
  column: number;
  outside: string[];
  inside: string[];
}

const LINE_BREAK = 'a line break';
const ANY_BREAK = /[\r\n]/;
const INNER_BREAK = /(?<=[^ \t\r\n])[ \t]*[\r\n][ \t\r\n]*(?=[^ \t\r\n])/;
// A cut may also fall at either end of a text. Only a break that indentation follows is the page's own.
const CUT_IN_TEXT = new RegExp(`${INNER_BREAK.source}|[\\r\\n](?![ \\t\\r\\n])`);
// An attribute reads a break as one space, which is right unless there were more, as there are after some sentences.
const BREAK_FOR_SPACES = /[ \t.!?][\r\n]|\n[ \t]/;
const HEX_LINE = /^[\da-f]+(?:;.*|[ \t]*)$/im;
const INNER_HEX_LINE = /\n[\da-f]+(?:;.*|[ \t]*)\r?\n/i;
// Such as %27, =C3=A9 and M-CM-). After a "=", the first kind is part of a query, where it belongs.
const CHARACTER_CODE = /^[^=]*%(?:\d[\da-fA-F]|[c-fC-F][\da-fA-F]%)|=[C-F][\dA-F]=[89AB][\dA-F]|M-.M-/;
const MISREAD_UTF8 = /[\xc2-\xf4][\x80-\xbf\u0152-\u02dc\u2013-\u2122]/;

/** The signs to look for in the values of a document that has stray text. */
export function signsFor(surroundings: Surroundings): Sign[] {
  return [
    { pattern: /\\/, name: 'a backslash' },
    { pattern: /''|""|'"'/, name: 'quotes in a row' },
    { pattern: /%%|\$\$|\{\{|\}\}/, name: 'a doubled sign' },
    { pattern: CHARACTER_CODE, name: 'a code in place of a character' },
    ...signsOfLineBreaks(surroundings),
    ...signsSharedWithStrayText(surroundings),
  ];
}

/** A value may have lines of its own, so a break counts only where the document shows that something added breaks. */
function* signsOfLineBreaks({ xml, column, outside, inside }: Surroundings): Generator<Sign> {
  // The size of a chunk of HTTP.
  if (outside.some((text) => HEX_LINE.test(text))) {
    yield { pattern: INNER_HEX_LINE, name: 'a number on a line of its own' };
  }
  if (inside.length > 0) {
    // A browser's tree view also puts breaks at the ends of values, but leaves some of its lines unmarked.
    const hasUnmarkedLine = />[ \t]*[\r\n][ \t\r\n]*</.test(xml);
    yield { pattern: hasUnmarkedLine ? INNER_BREAK : ANY_BREAK, name: LINE_BREAK };
  }
  for (const text of outside) {
    // The mark ahead of the root on its line, as a quoted mail has ahead of each. A "<" is the document's own start.
    const mark = /^[ \t]*([^\p{L}\p{N}\s<])/u.exec(text.slice(text.lastIndexOf('\n') + 1))?.[1];
    if (mark && inside.length === 0) yield { pattern: new RegExp(`[\\r\\n][ \\t]*${escaped(mark)}`), name: LINE_BREAK };
  }
  const isIndentedAsAWhole = /^[ \t]+<\/[^<]*$/.test(xml.slice(xml.lastIndexOf('\n') + 1));
  if (isIndentedAsAWhole) yield { pattern: /(?<=[^ \t\r\n])[ \t]*[\r\n]+[ \t]+(?=[^ \t\r\n])/, name: LINE_BREAK };
  const breaking = breakingOf(xml, column);
  if (breaking === 'cut') yield { pattern: CUT_IN_TEXT, inAttribute: ANY_BREAK, name: LINE_BREAK };
  else if (breaking === 'wrapped') yield { pattern: INNER_BREAK, inAttribute: BREAK_FOR_SPACES, name: LINE_BREAK };
  else yield { inAttribute: ANY_BREAK, name: LINE_BREAK };
}

/** What stands in place of the line ends and the indentation between tags may stand in the values too. */
function* signsSharedWithStrayText({ xml, outside, inside }: Surroundings): Generator<Sign> {
  const all = [...outside, ...inside];
  const isInside = (pattern: RegExp): boolean => inside.some((text) => pattern.test(text));
  if (all.some((text) => /\xef\xbb\xbf|\xc2\xa0/.test(text))) yield { pattern: MISREAD_UTF8, name: 'garbled letters' };
  if (isInside(/\p{Cf}/u)) yield { pattern: /\p{Cf}/u, name: 'an invisible character' };
  if (isInside(/\xa0/)) {
    // French has single ones of its own.
    yield { pattern: xml.includes(' ') ? /\xa0[ \xa0]| \xa0/ : /\xa0/, name: 'a no-break space' };
  }
  const recurring = commonestOf(inside);
  if (recurring && recurring.length > 1 && /[^\p{L}\p{N}]/u.test(recurring)) {
    yield { pattern: new RegExp(escaped(recurring)), name: 'the text that also stands between the tags' };
  }
}

/** Nothing unless one occurs twice. */
function commonestOf(texts: string[]): string | undefined {
  const counts = new Map<string, number>();
  let commonest: string | undefined;
  let most = 1;
  for (const text of texts) {
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    if (count <= most || text.length > 100) continue;
    commonest = text;
    most = count;
  }
  return commonest;
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The shapes of markup, for code that looks for places in a text. None of it judges or parses. */

export const DECLARATION_START = /<\?xml[ \t\r\n]/;

// Counted, well past the limit on attributes, since each one takes room on the expression's stack.
export const TAG = /<[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*){0,100000}>/;

/** Comments, CDATA sections and processing instructions: what is inside them is not markup. */
export const SECTION = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)/;
export const SECTIONS = new RegExp(SECTION, 'g');

/** Makes a function that gives what `pattern` matches exactly at an offset. */
export function matcher(pattern: RegExp): (text: string, at: number) => string | undefined {
  const sticky = new RegExp(pattern, `${pattern.flags}y`);
  return (text, at) => {
    sticky.lastIndex = at;
    return sticky.test(text) ? text.slice(at, sticky.lastIndex) : undefined;
  };
}

/** The sections, tags and runs of text of a document, in order. */
export function tokensOf(text: string): IterableIterator<RegExpExecArray> {
  return text.matchAll(new RegExp(`${SECTION.source}|${TAG.source}|[^<]+`, 'g'));
}

/** `other` is a comment or a processing instruction. */
export function kindOfToken(token: string): 'text' | 'cdata' | 'start-tag' | 'empty-tag' | 'end-tag' | 'other' {
  if (token[0] !== '<') return 'text';
  if (token.startsWith('<![')) return 'cdata';
  if (token[1] === '!' || token[1] === '?') return 'other';
  if (token[1] === '/') return 'end-tag';
  return token.endsWith('/>') ? 'empty-tag' : 'start-tag';
}

export function cdataContent(section: string): string {
  return section.slice('<![CDATA['.length, -']]>'.length);
}

const ATTRIBUTE = /(?<=[ \t\r\n])([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/g;

/** The attributes of a start tag, each with its text as it is spelled and the offset of its name. */
export function attributesIn(tag: string): { name: string; text: string; offset: number }[] {
  return Array.from(tag.matchAll(ATTRIBUTE), ({ 1: name = '', 2: quoted = '', index }) => ({
    name,
    text: quoted.slice(1, -1),
    offset: index,
  }));
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** Trims what XML calls white space, which a no-break space is not. */
export function trimSpace(text: string, side: 'start' | 'end' | 'both' = 'both'): string {
  let start = 0;
  let end = text.length;
  while (side !== 'end' && start < end && isSpace(text.charCodeAt(start))) start++;
  while (side !== 'start' && end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** White space at an end of a text is layout if it holds a line break. A text that has nothing else stays as it is. */
export function withoutLayout(text: string): string {
  if (isBlank(text)) return text;
  const rest = /^[ \t]*[\r\n]/.test(text) ? trimSpace(text, 'start') : text;
  const trimmed = trimSpace(rest, 'end');
  return /[\r\n]/.test(rest.slice(trimmed.length)) ? trimmed : rest;
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

const SLICE = 1024 * 1024;

/** Replaces tabs or line ends a slice at a time. All at once, a flood of them would take gigabytes. */
function replaceEach(text: string, pattern: RegExp, replacement: string): string {
  if (!pattern.test(text)) return text;
  const pieces: string[] = [];
  let start = 0;
  while (start < text.length) {
    // Not between the two characters of a line end.
    const end = text[start + SLICE] === '\n' ? start + SLICE + 1 : start + SLICE;
    pieces.push(text.slice(start, end).split(pattern).join(replacement));
    start = end;
  }
  return pieces.join('');
}

export function toSpaces(text: string): string {
  return replaceEach(text, /[\t\n\r]/, ' ');
}

export function toLineFeeds(text: string): string {
  return replaceEach(text, /\r\n?/, '\n');
}

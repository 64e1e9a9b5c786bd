/** The shapes of markup, for code that looks for places in a text. None of it judges or parses. */

export const DECLARATION_START = /<\?xml[ \t\r\n]/;

export const TAG = /<[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>/;

/** Comments, CDATA sections and processing instructions: what is inside them is not markup. */
export const SECTION = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)/;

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

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

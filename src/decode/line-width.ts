import { isBlank } from '../xml/markup.js';

/** How a program may have broken a document's lines: anywhere at a width, as a terminal does, or between words. */
export type Breaking = 'cut' | 'wrapped';

// Mail and terminals have lines of 70 characters or more. A few lines of one length are only chance.
const NARROWEST = 70;
const FEWEST_LINES = 5;

/** `column` is where the text starts in its first line. */
export function breakingOf(xml: string, column: number): Breaking | undefined {
  let lines = 0;
  let longest = 0;
  let longestWithSpace = NARROWEST;
  // Of the lines that end in the middle of things: the shortest, and the longest that its next word would have made one.
  let shortestOpen = Infinity;
  let longestWithNextWord = 0;
  let openLength: number | undefined;

  for (const line of linesOf(xml)) {
    const length = line.length + (lines === 0 ? column - 1 : 0);
    lines++;
    longest = Math.max(longest, length);
    if (line.trim().includes(' ')) longestWithSpace = Math.max(longestWithSpace, line.length);
    if (openLength !== undefined) {
      longestWithNextWord = Math.max(longestWithNextWord, openLength + firstWordOf(line).length);
    }
    const isOpen = !line.trimEnd().endsWith('>');
    openLength = isOpen ? line.length : undefined;
    if (isOpen && !isBlank(line)) shortestOpen = Math.min(shortestOpen, length);
  }
  if (lines < FEWEST_LINES) return undefined;
  if (shortestOpen === longest && longest >= NARROWEST) return 'cut';
  return longestWithNextWord >= longestWithSpace ? 'wrapped' : undefined;
}

/** One at a time, since a list of all would take many times the memory of the text. */
function* linesOf(text: string): Generator<string> {
  let start = 0;
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', start)) {
    yield text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
    start = end + 1;
  }
  yield text.slice(start);
}

function firstWordOf(line: string): string {
  const end = line.search(/\s/);
  return end === -1 ? line : line.slice(0, end);
}

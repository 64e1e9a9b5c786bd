import { BYTE_ORDER_MARK } from '../byte-order-mark.js';

export interface Position {
  line: number;
  column: number;
}

const MARK_CODE = BYTE_ORDER_MARK.charCodeAt(0);

/** Where a reader that stands at `from` arrives by reading `text` from `start` to `end`. */
export function advance(from: Position, text: string, start = 0, end: number = text.length): Position {
  const passed = text.slice(start, end);
  let { line, column } = from;
  let lineStart = 0;
  // Searching for one character is several times faster than looking at each.
  for (let at = passed.indexOf('\n'); at !== -1; at = passed.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  for (let at = passed.indexOf('\r'); at !== -1; at = passed.indexOf('\r', at + 1)) {
    if (text[start + at + 1] === '\n') continue;
    line++;
    lineStart = Math.max(lineStart, at + 1);
  }
  if (lineStart > 0) column = 1;
  for (let at = lineStart; at < passed.length; at++) {
    const code = passed.charCodeAt(at);
    const isSecondHalf = code >= 0xdc00 && code <= 0xdfff;
    if (!isSecondHalf && code !== MARK_CODE) column++;
  }
  return { line, column };
}

export interface Position {
  line: number;
  column: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = 0xfeff;

/** Where a reader that stands at `from` arrives by reading `text` from `start` to `end`. */
export function advance(from: Position, text: string, start = 0, end: number = text.length): Position {
  let { line, column } = from;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) {
      line++;
      column = 1;
    } else if (code < 0xdc00 || (code > 0xdfff && code !== BYTE_ORDER_MARK)) {
      column++;
    }
  }
  return { line, column };
}

import { isBinary } from '../issue/legible.js';

const OWN_BYTES = "save the page's own bytes";

const CONFLICT_MARK = /^(?:<{7}|>{7})(?: |\r?$)/m;
export const MERGE_CONFLICT =
  'a merge conflict stands here, from <<<<<<< to >>>>>>>; keep one of its two sides, and delete the lines of marks';
export const BINARY_DATA =
  'this is binary data; expected XML. It may be a page that was saved while still compressed: unpack it, or download it again';

/** What everyday tools do to a page, by the trace that each leaves where the XML breaks. */
const MISHAPS: [trace: RegExp, explanation: string][] = [
  [CONFLICT_MARK, MERGE_CONFLICT],
  [
    /=\\+["']|<\\\/|\\u003c/i,
    `the page is escaped with backslashes, as inside a JSON string; take it out of that string, or ${OWN_BYTES}`,
  ],
  [
    /=\s*[“”„‘’«»]|="[^"<>]*[“”][\s/>?]/,
    `curly quotes stand in place of straight ones, as a word processor writes them; replace them all, or ${OWN_BYTES}`,
  ],
  [
    /=(?:""|'')[\w/]/,
    `the quotes are doubled, as inside a string of CSV or SQL; take the page out of it, or ${OWN_BYTES}`,
  ],
  [/=3D["']/, `the page is encoded for mail, with =3D for "="; save the mail's attachment, or ${OWN_BYTES}`],
];

export function isMergeConflict(text: string): boolean {
  return CONFLICT_MARK.test(text);
}

/** What happened to a page, judging by the piece of it that could not be read; nothing if that cannot be told. */
export function explainMishap(piece: string): string | undefined {
  return isBinary(piece) ? BINARY_DATA : MISHAPS.find(([trace]) => trace.test(piece))?.[1];
}

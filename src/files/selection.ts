import { outlineName } from '../documents/charset.js';
import { ChunkReader, markIn } from '../documents/chunk-reader.js';
import { packingOf } from '../documents/packing.js';
import { type Outline, scanProlog } from '../documents/prolog.js';
import { trimSpace } from '../xml/markup.js';

/** The rule for which files of a folder or an archive are read. */

export const HEAD_LENGTH: number = 16 * 1024;

// Download tools keep the query in the name: item-tooltip.xml?i=40503, with "@" or "%3F" where "?" is not allowed.
const DUMP_FILE = /\.xml($|[?@]|%3f)|\.(gz|tgz|tar|zip)$/i;
// A page is also named by its id: 40503, or item-tooltip.php?i=40503.
const NAMED_BY_ID = /(^|\/)\d+$|([?&@]|%3f)i=\d+(&[^/]*)?$/i;
// These are zip archives of XML too, but no one's dump.
const OFFICE_FILE = /\.(docx|xls[xm]|pptx|od[tsp]|epub|jar)$/i;

/** Whether to read a file of this name, or of this path in an archive; nothing where only its content can tell. */
export function isWantedByName(name: string): boolean | undefined {
  if (isHidden(name)) return false;
  if (DUMP_FILE.test(name) || NAMED_BY_ID.test(name)) return true;
  return OFFICE_FILE.test(name) ? false : undefined;
}

/** Such as .git, and the ._name.xml that macOS leaves beside each file. */
export function isHidden(name: string): boolean {
  return /(^|\/)\.(?!\.?\/)/.test(name);
}

/** Whether the unpacked start of a file shows an archive, or a root element of the schema. */
export function isWantedByContent(head: Uint8Array, outline: Outline, encoding: string | undefined): boolean {
  if (packingOf(head)) return true;
  const reader = new ChunkReader(encoding);
  const text = reader.read(head.subarray(0, HEAD_LENGTH), true);
  const prolog = scanProlog(text, reader, outline);
  const { root = '', start, strayText } = prolog;
  const above = strayText.length > 0 ? text.slice(0, start).replaceAll(markIn(reader.form), '') : '';
  return outline.roots.has(outlineName(root, prolog)) && !citesRoot(above);
}

/** Prose, a program or a Markdown page may cite a root element without being a document. */
function citesRoot(above: string): boolean {
  if (/^```/m.test(above)) return true;
  const sameLine = trimSpace(above.slice(above.lastIndexOf('\n') + 1));
  return /[^\s>-]$/.test(sameLine);
}

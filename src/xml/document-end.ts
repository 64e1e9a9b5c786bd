import { MAX_DEPTH } from './limits.js';
import { DECLARATION_START, matcher, SECTION, TAG } from './markup.js';
import type { Prolog, Roots } from './prolog.js';

export interface DocumentEnd {
  end: number;
  /** False where the root element is never closed. */
  isClosed: boolean;
}

const declarationStartAt = matcher(DECLARATION_START);
const sectionAt = matcher(SECTION);
const tagAt = matcher(TAG);
const ANY_MARK = /<[!?]|<\/?[^ \t\r\n<>/]+(?=[ \t\r\n>/])/g;

/**
 * Finds where a document ends by counting only the tags that have its root's name, so that a fault
 * inside one document never costs the next. Gives nothing where more text could change the answer.
 */
export function findDocumentEnd(
  text: string,
  { start, root }: Prolog,
  roots: Roots | undefined,
  isLast: boolean,
): DocumentEnd | undefined {
  const holders = root === undefined ? undefined : roots?.get(root.toLowerCase());
  let depth = 0;
  let inHolder = false;
  // A root's tag where none belongs: the next document, should this one prove to be cut off.
  let restart: number | undefined;
  const cutOff = (end: number): DocumentEnd => ({ end: restart ?? end, isClosed: false });

  const marks = marksFor(root, holders);
  for (marks.lastIndex = start; marks.test(text); ) {
    const at = text.lastIndexOf('<', marks.lastIndex - 1);
    const next = text[at + 1];
    if (next === '?' || next === '!') {
      if (at > start && declarationStartAt(text, at)) return cutOff(at);
      const section = sectionAt(text, at) ?? '<';
      if (at + section.length === text.length && !isLast) return undefined;
      if (isIntact(section)) marks.lastIndex = at + section.length;
      continue;
    }
    const name = text.slice(next === '/' ? at + 2 : at + 1, marks.lastIndex);
    if (root === undefined) {
      if (at > start && next !== '/' && roots?.has(name.toLowerCase())) return cutOff(at);
    } else if (name === root) {
      const tag = tagAt(text, at);
      if (next === '/') depth -= tag ? 1 : 0;
      else if (!tag?.endsWith('/>')) depth++;
      if (tag && depth === 0) return { end: at + tag.length, isClosed: true };
      if (next !== '/' && at > start && holders && !inHolder) restart ??= at;
      if (depth > MAX_DEPTH) restart = undefined;
      inHolder = false;
    } else if (holders?.includes(name)) {
      inHolder = next !== '/';
    }
  }
  return isLast ? cutOff(text.length) : undefined;
}

const marksByRoot = new Map<string, RegExp>();

/** Matches the starts of sections, and of at least the tags that matter. */
function marksFor(root: string | undefined, holders: readonly string[] | undefined): RegExp {
  if (root === undefined || holders === undefined) return ANY_MARK;
  const marks =
    marksByRoot.get(root) ?? new RegExp(`<[!?]|</?(?:${[root, ...holders].join('|')})(?=[ \\t\\r\\n>/])`, 'g');
  marksByRoot.set(root, marks);
  return marks;
}

/** A section that was cut off seems to end where a later document's section does. */
function isIntact(section: string): boolean {
  if (section.startsWith('<!--')) return section.endsWith('-->') && section.indexOf('--', 4) === section.length - 3;
  if (section.startsWith('<?')) return section.endsWith('?>') && !DECLARATION_START.test(section);
  return section.endsWith(']]>');
}

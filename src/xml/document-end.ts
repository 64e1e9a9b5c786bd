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
const nameAt = matcher(/[^ \t\r\n<>/]+(?=[ \t\r\n>/])/);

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

  for (let at = start; at !== -1; at = text.indexOf('<', at + 1)) {
    const next = text[at + 1];
    const nameStart = next === '/' ? at + 2 : at + 1;
    if (next === '?' || next === '!') {
      if (at > start && declarationStartAt(text, at)) return cutOff(at);
      const section = sectionAt(text, at) ?? '<';
      if (at + section.length === text.length && !isLast) return undefined;
      if (isIntact(section)) at += section.length - 1;
    } else if (root === undefined) {
      if (at > start && roots?.has(nameAt(text, at + 1)?.toLowerCase() ?? '')) return cutOff(at);
    } else if (hasName(text, nameStart, root)) {
      const tag = tagAt(text, at);
      if (next === '/') depth -= tag ? 1 : 0;
      else if (!tag?.endsWith('/>')) depth++;
      if (tag && depth === 0) return { end: at + tag.length, isClosed: true };
      if (next !== '/' && at > start && holders && !inHolder) restart ??= at;
      if (depth > MAX_DEPTH) restart = undefined;
      inHolder = false;
    } else if (holders?.length && holders.some((holder) => hasName(text, nameStart, holder))) {
      inHolder = next !== '/';
    }
  }
  return isLast ? cutOff(text.length) : undefined;
}

function hasName(text: string, at: number, name: string): boolean {
  return text.charCodeAt(at) === name.charCodeAt(0) && text.startsWith(name, at) && nameAt(text, at) === name;
}

/** A section that was cut off seems to end where a later document's section does. */
function isIntact(section: string): boolean {
  if (section.startsWith('<!--')) return section.endsWith('-->') && section.indexOf('--', 4) === section.length - 3;
  if (section.startsWith('<?')) return section.endsWith('?>') && !DECLARATION_START.test(section);
  return section.endsWith(']]>');
}

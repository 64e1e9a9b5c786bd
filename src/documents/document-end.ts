import { entryOf } from '../entry-of.js';
import { MAX_DEPTH } from '../issue/limits.js';
import { DECLARATION_START, matcher, TAG } from '../xml/markup.js';
import type { Outline, Prolog } from './prolog.js';

export interface DocumentEnd {
  end: number;
  /** False where the root element is never closed. */
  isClosed: boolean;
}

const declarationStartAt = matcher(DECLARATION_START);
const sectionStartAt = matcher(/<!--|<!\[CDATA\[|<\?/);
const INSTRUCTION_END = new RegExp(`\\?>|${DECLARATION_START.source}`, 'g');
const tagAt = matcher(TAG);
const ANY_MARK = /<[!?]|<\/?[^ \t\r\n<>/]+(?=[ \t\r\n>/])/g;

/**
 * Finds where a document ends by counting only the tags that have its root's name, so that a fault
 * inside one document never costs the next. Gives nothing where more text could change the answer.
 */
export function findDocumentEnd(
  text: string,
  { start, root }: Prolog,
  outline: Outline | undefined,
  isLast: boolean,
): DocumentEnd | undefined {
  const roots = outline?.roots;
  const holders = root === undefined ? undefined : roots?.get(root.toLowerCase());
  let depth = 0;
  let inHolder = false;
  let hasSeenWhole = false;
  // The kinds of section whose end was sought in vain, so that it is not sought again.
  const endless: string[] = [];
  // A root's tag where none belongs: the next document, should this one prove to be cut off.
  let restart: number | undefined;
  const cutOff = (end: number): DocumentEnd => ({ end: restart ?? end, isClosed: false });

  const marks = marksFor(root, holders);
  for (marks.lastIndex = start; marks.test(text); ) {
    const at = text.lastIndexOf('<', marks.lastIndex - 1);
    const next = text[at + 1];
    if (next === '?' || next === '!') {
      if (at > start && declarationStartAt(text, at)) return cutOff(at);
      const opening = sectionStartAt(text, at);
      if (opening === undefined || endless.includes(opening)) continue;
      const end = endOfSection(text, at, opening);
      if (end === 'more' && !isLast) return undefined;
      if (typeof end === 'number') marks.lastIndex = end;
      else if (opening !== '<!--') endless.push(opening);
      continue;
    }
    const name = text.slice(next === '/' ? at + 2 : at + 1, marks.lastIndex);
    if (root === undefined) {
      if (at > start && next !== '/' && roots?.has(name.toLowerCase())) return cutOff(at);
    } else if (name === root) {
      const tag = tagAt(text, at);
      if (!tag && !isLast && !text.includes('<', at + 1)) return undefined;
      if (next === '/') depth -= tag ? 1 : 0;
      else if (!tag?.endsWith('/>')) depth++;
      if (tag && depth === 0) return { end: at + tag.length, isClosed: true };
      if (next !== '/' && at > start && holders && !inHolder) restart ??= at;
      hasSeenWhole ||= next === '/';
      // So many open roots are either that many cut-off documents among whole ones, or one that is too deep.
      if (depth > MAX_DEPTH && hasSeenWhole && restart !== undefined) return cutOff(restart);
      if (depth > MAX_DEPTH) restart = undefined;
      inHolder = false;
    } else if (holders?.includes(name.toLowerCase())) {
      inHolder = next !== '/';
    }
  }
  return isLast ? cutOff(text.length) : undefined;
}

const marksByHolders = new WeakMap<readonly string[], RegExp>();

/** Matches the starts of sections, and of at least the tags that matter. */
function marksFor(root: string | undefined, holders: readonly string[] | undefined): RegExp {
  if (root === undefined || holders === undefined) return ANY_MARK;
  return entryOf(
    marksByHolders,
    holders,
    () => new RegExp(`<[!?]|</?(?:${[root, ...holders].join('|')})(?=[ \\t\\r\\n>/])`, 'gi'),
  );
}

/** A section that was cut off must not seem to end where a later document's section does. */
function endOfSection(text: string, at: number, opening: string): number | 'broken' | 'more' {
  const from = at + opening.length;
  if (opening === '<?') {
    INSTRUCTION_END.lastIndex = from;
    const found = INSTRUCTION_END.exec(text);
    if (!found) return 'more';
    return found[0] === '?>' ? INSTRUCTION_END.lastIndex : 'broken';
  }
  const closing = text.indexOf(opening === '<!--' ? '--' : ']]>', from);
  if (closing === -1 || closing + 3 > text.length) return 'more';
  return text[closing + 2] === '>' ? closing + 3 : 'broken';
}

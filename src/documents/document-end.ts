import { MAX_DEPTH } from '../issue/limits.js';
import { matcher, TAG } from '../xml/markup.js';
import { outlineName } from './charset.js';
import { isAscii } from './encoding.js';
import { Landmarks } from './landmarks.js';
import type { Outline, Prolog } from './prolog.js';

export interface DocumentEnd {
  end: number;
  /** False where the root element is never closed. */
  isClosed: boolean;
}

const tagAt = matcher(TAG);
const cutOffAt = (end: number): DocumentEnd => ({ end, isClosed: false });

/**
 * Finds where a document ends by counting only the tags that have its root's name, so that a fault
 * inside one document never costs the next. Gives nothing where more text could change the answer.
 */
export function findDocumentEnd(
  text: string,
  prolog: Prolog,
  outline: Outline | undefined,
  isLast: boolean,
): DocumentEnd | undefined {
  const { start, root } = prolog;
  if (root === undefined) return findNextDocument(text, prolog, outline, isLast);
  // The elements in which the root's name may occur again, as a recipe's <spell> holds the tooltip of its product.
  const rootName = outlineName(root, prolog);
  const holders = outline?.roots.get(rootName);
  const names = holders && [rootName, ...holders].join('|');
  // Only ASCII is spelled the same in the outline and in undecoded text.
  const landmarks = new Landmarks(
    text,
    start,
    isLast,
    outline?.neverInSections,
    names && isAscii(names) ? names : undefined,
  );
  const roots = { opened: 0, closed: 0 };
  let inHolder = false;
  // The first root that opens outside any holder: the next document, should this one prove to be cut off.
  let strayRoot: number | undefined;

  for (let mark = landmarks.next(); mark; mark = landmarks.next()) {
    const { kind, at, name } = mark;
    if (kind === 'undecided') return undefined;
    if (kind === 'declaration') return cutOffAt(strayRoot ?? at);
    if (name !== root && holders?.includes(outlineName(name, prolog))) inHolder = kind === 'start-tag';
    if (name !== root) continue;

    const tag = tagAt(text, at);
    if (!tag && !isLast && !text.includes('<', at + 1)) return undefined;
    if (kind === 'end-tag' && tag) roots.closed++;
    if (kind === 'start-tag' && !tag?.endsWith('/>')) roots.opened++;
    if (tag && roots.opened === roots.closed) return { end: at + tag.length, isClosed: true };
    if (kind === 'start-tag' && at > start && holders && !inHolder) strayRoot ??= at;
    inHolder = false;

    if (roots.opened - roots.closed <= MAX_DEPTH) continue;
    // If some roots closed, the open ones are cut-off documents, not nesting. If none did, this one is too deep.
    if (roots.closed > 0 && strayRoot !== undefined) return cutOffAt(strayRoot);
    strayRoot = undefined;
  }
  return isLast ? cutOffAt(strayRoot ?? text.length) : undefined;
}

/** Markup that has no root element ends where the next declaration or root starts. */
function findNextDocument(
  text: string,
  prolog: Prolog,
  outline: Outline | undefined,
  isLast: boolean,
): DocumentEnd | undefined {
  const { start } = prolog;
  const landmarks = new Landmarks(text, start, isLast, outline?.neverInSections);
  for (let mark = landmarks.next(); mark; mark = landmarks.next()) {
    const { kind, at, name } = mark;
    if (kind === 'undecided') return undefined;
    const isRoot = kind === 'start-tag' && outline?.roots.has(outlineName(name, prolog));
    if (at > start && (kind === 'declaration' || isRoot)) return cutOffAt(at);
  }
  return isLast ? cutOffAt(text.length) : undefined;
}

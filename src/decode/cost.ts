import type { Fault } from '../issue/fault.js';
import type { Issue, IssueCode } from '../issue/issue.js';
import type { XmlNode } from '../xml/tree.js';
import type { Spot } from './spot.js';

/** What a fault costs, by its code and by the marks of the earlier stages: nothing, one item, or the whole document. */

/** What a reader can pass over, unless a value would be lost by that, or the stray text is no note. */
export const TOLERATED: ReadonlySet<IssueCode> = new Set(['unknown-name', 'wrong-case', 'out-of-order', 'stray-text']);

export interface CostOptions {
  /** Tolerate nothing. */
  strict?: boolean;
  /** The elements that stand or fall each on its own, such as the tooltips of a page. */
  items?: XmlNode[];
}

export interface Costs {
  /** A fault that costs nothing is a warning, and any other an error. */
  faults: Fault<Spot>[];
  lostItems: ReadonlySet<XmlNode>;
  isDocumentLost: boolean;
}

const NO_ITEMS: ReadonlySet<XmlNode> = new Set();

export function decideCosts(faults: Fault<Spot>[], { strict = false, items = [] }: CostOptions): Costs {
  if (faults.length === 0) return { faults, lostItems: NO_ITEMS, isDocumentLost: false };
  const allItems = new Set(items);
  const lostItems = new Set<XmlNode>();
  const decided: Fault<Spot>[] = [];
  let isDocumentLost = false;
  for (const fault of faults) {
    if (costsNothing(fault, strict)) {
      decided.push({ ...fault, severity: 'warning' });
      continue;
    }
    decided.push(fault);
    const item = fault.breaksDocument ? undefined : itemOf(fault, allItems);
    if (item) lostItems.add(item);
    else isDocumentLost = true;
  }
  return { faults: decided, lostItems, isDocumentLost };
}

function costsNothing({ code, severity, subject, breaksDocument }: Fault<Spot>, strict: boolean): boolean {
  // What is found as a warning, such as a page without an item, is no fault of the document.
  if (severity === 'warning') return true;
  return TOLERATED.has(code) && !strict && !subject?.loss && !breaksDocument;
}

/** The item that a fault stands in or, if an element was closed early, that it fell out of. */
function itemOf({ subject }: Fault<Spot>, items: ReadonlySet<XmlNode>): XmlNode | undefined {
  let node = subject?.loss?.isClosedEarly ? subject.loss.parent : subject?.node;
  while (node && !items.has(node)) node = node.parent;
  return node;
}

/** Whether a fault shows its document to be broken, so that no schema may grow to accept it. */
export function showsBreakage({ subject, breaksDocument }: Fault<Spot>): boolean {
  if (breaksDocument) return true;
  return subject?.loss !== undefined && !subject.loss.couldBeUndeclared;
}

/** A document with nothing to give is a warning in a dump, but an error for a caller who asked for this one result. */
export function asOnlyResult(issue: Issue): Issue {
  return issue.code === 'no-item' || issue.code === 'wrong-document' ? { ...issue, severity: 'error' } : issue;
}

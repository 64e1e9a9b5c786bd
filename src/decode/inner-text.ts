import { asNoNote, whyNoNotes, withoutDash } from '../documents/note.js';
import { entryOf } from '../entry-of.js';
import type { Fault, Passage } from '../issue/fault.js';
import { isBlank } from '../xml/markup.js';
import type { XmlNode } from '../xml/tree.js';
import { type Field, isGuess } from './binding.js';
import { fieldOfNode } from './fields.js';
import type { Spot } from './spot.js';

/** The faults, where all stray text inside the root breaks the document but the dashes of a tree view. */
export function withInnerTextJudged(faults: Fault<Spot>[], root: Field, document: Passage): Fault<Spot>[] {
  if (!faults.some(({ code }) => code === 'stray-text')) return faults;
  const reason = whyNoNotes(document);
  const losses = faults.flatMap(({ subject }) => subject?.loss ?? []);
  const closedEarly = new Set(losses.filter(({ isClosedEarly }) => isClosedEarly).map(({ parent }) => parent));
  const dashes = new Map<XmlNode, boolean[]>();
  return faults.map((fault) => {
    const { node, textRun, loss } = fault.subject as Spot;
    // Where values are lost, an error names that cause already.
    if (textRun === undefined || loss || closedEarly.has(node)) return fault;
    // A guess may just not have met text yet.
    if (isGuess(fieldOfNode(node, root))) return fault;
    const isDash = entryOf(dashes, node, () => whichRunsAreDashes(node))[textRun];
    if (!isDash) return asNoNote(fault);
    return reason ? asNoNote(fault, reason) : fault;
  });
}

/** For each run of text that is not blank, whether it is one dash ahead of an element. */
function whichRunsAreDashes({ children }: XmlNode): boolean[] {
  return children.flatMap((child, at) => {
    if (typeof child !== 'string' || isBlank(child)) return [];
    return at < children.length - 1 && isBlank(withoutDash(child));
  });
}

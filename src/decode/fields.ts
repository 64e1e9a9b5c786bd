import { entryOf } from '../entry-of.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import type { Binding, Field, Fields } from './binding.js';
import { admits } from './kept.js';
import type { Spot } from './spot.js';
import { typeOfNode } from './xsi.js';

/** Which field an element is, when a document is read. A growth has its own rule: `findDeclared` in drift/survey.ts. */

type Assignment = Map<XmlNode, Field | undefined>;

// Beside a wildcard, an element's field depends on those before it, so all of a parent's are worked out at once.
const assignments = new WeakMap<XmlNode, Map<Binding, Assignment>>();

/** The field of an element whose parent has this type. */
export function fieldOfChild(child: XmlNode, parentType: Binding): Field | undefined {
  const { children } = parentType;
  if (!children.wildcard) return children.find(child.name);
  const parent = child.parent as XmlNode;
  const byType = entryOf(assignments, parent, () => new Map());
  return entryOf(byType, parentType, () => assign(parent, children)).get(child);
}

/** The elements of `parent` that are this field, in their order. */
export function elementsOfField(field: Field, parent: XmlNode, parentType: Binding): XmlNode[] {
  return elementsOf(parent).filter((child) => fieldOfChild(child, parentType) === field);
}

/** The field of an element, from that of its document's root down. */
export function fieldOfNode(node: XmlNode, root: Field): Field | undefined {
  if (!node.parent) return root;
  const above = fieldOfNode(node.parent, root);
  return above && fieldOfChild(node, typeOfNode(node.parent, above));
}

/** The field of an element or, given its name, of one of its attributes. */
export function fieldOfSpot({ node, attribute }: Spot, root: Field): Field | undefined {
  const element = fieldOfNode(node, root);
  if (attribute === undefined) return element;
  return element && typeOfNode(node, element).attributes.find(attribute);
}

function assign(parent: XmlNode, fields: Fields): Assignment {
  const assignment: Assignment = new Map();
  const taken = new Set<Field>();
  let reached = 0;
  for (const child of elementsOf(parent)) {
    const field = fieldBesideWildcard(child, fields, taken, reached);
    assignment.set(child, field);
    if (!field) continue;
    taken.add(field);
    reached = Math.max(reached, field.rank);
  }
  return assignment;
}

/** A wildcard takes what has no field, and also what its own field cannot take once the rank `reached` is passed. */
function fieldBesideWildcard(child: XmlNode, fields: Fields, taken: Set<Field>, reached: number): Field | undefined {
  const { wildcard } = fields;
  if (!wildcard || !admits(wildcard.wildcard, child)) return fields.find(child.name);
  const field = fields.exactly(child.name);
  if (!field || field.rank < reached || (!field.list && taken.has(field))) return wildcard;
  // In the sequence (any, a), the first <a> is the wildcard's. Only in a choice would it share its rank.
  const isDue = !taken.has(wildcard) && reached <= wildcard.rank && wildcard.rank < field.rank;
  const sharing = fields.all.filter((other) => other !== fields.runs && other.rank === wildcard.rank);
  return isDue && sharing.length === 1 ? wildcard : field;
}

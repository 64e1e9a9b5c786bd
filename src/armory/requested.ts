import type { Field, TypedObject } from '../decode/binding.js';
import { elementsOfField } from '../decode/fields.js';
import { ORDER_KEY } from '../decode/order.js';
import type { Spot } from '../decode/spot.js';
import { typeOfNode } from '../decode/xsi.js';
import { type Fault, fault } from '../issue/fault.js';
import { isBlank } from '../xml/markup.js';
import type { XmlNode } from '../xml/tree.js';
import { TOOLTIP_PATH } from './paths.js';

/** A tooltip is requested if the page is about its item, and not about a recipe for it or a comparison with it. */

/** An element, its field, and the value that was bound from it; none for one that repeats where it may not. */
export interface Bound {
  node: XmlNode;
  field: Field;
  value: unknown;
}

export function requestedTooltips(root: Bound): Bound[] {
  const depth = TOOLTIP_PATH.indexOf(root.field.name);
  if (depth === -1) return [];
  let level = [root];
  for (const name of TOOLTIP_PATH.slice(depth + 1)) level = childrenNamed(name, level);
  return level;
}

function childrenNamed(name: string, parents: Bound[]): Bound[] {
  const children: Bound[] = [];
  for (const parent of parents) {
    const type = typeOfNode(parent.node, parent.field);
    const field = type.children.exactly(name);
    if (!field) continue;
    const values = entriesNamed(parent.value, field.key);
    const nodes = elementsOfField(field, parent.node, type);
    for (const [at, node] of nodes.entries()) children.push({ node, field, value: values[at] });
  }
  return children;
}

/** The typed values at a path, whether or not the schema makes lists of its steps. */
export function valuesAt(value: unknown, path: readonly string[]): unknown[] {
  let level = [value];
  for (const key of path) level = level.flatMap((parent) => entriesNamed(parent, key));
  return level;
}

function entriesNamed(parent: unknown, key: string): unknown[] {
  const child = (parent as TypedObject | null | undefined)?.[key];
  if (child === undefined) return [];
  return Array.isArray(child) ? child : [child];
}

export function hasContent(value: unknown): boolean {
  if (typeof value === 'string') return !isBlank(value);
  if (typeof value !== 'object') return value !== undefined;
  for (const key in value) {
    if (key !== ORDER_KEY && hasContent(value[key as keyof object])) return true;
  }
  return false;
}

export function noItem(node: XmlNode): Fault<Spot> {
  const message = `<${node.name}> holds no item; this is the Armory's reply to an unknown id`;
  return fault('no-item', message, { subject: { node }, severity: 'warning' });
}

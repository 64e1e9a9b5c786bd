import { ORDER_KEY } from '../decode/order.js';
import type { Spot } from '../decode/spot.js';
import { type Fault, fault } from '../issue/fault.js';
import { isBlank } from '../xml/markup.js';
import { elementsOf, isNamed, type XmlNode } from '../xml/tree.js';
import { TOOLTIP_PATH } from './schema.js';

/** Where a page has its requested tooltips, and which of them are empty. */

/** Follows the steps from the root down to the requested tooltips. */
function descend<Step>(top: Step, root: string, childrenOf: (parent: Step, name: string) => Step[]): Step[] {
  const found: Step[] = [];
  function visit(step: Step, depth: number): void {
    const name = TOOLTIP_PATH[depth + 1];
    if (name === undefined) found.push(step);
    else for (const child of childrenOf(step, name)) visit(child, depth + 1);
  }
  if (TOOLTIP_PATH.includes(root)) visit(top, TOOLTIP_PATH.indexOf(root));
  return found;
}

/** The typed values of the requested tooltips, whether or not the schema makes lists of the steps to them. */
export function requestedValues(value: unknown, root: string): unknown[] {
  return descend(value, root, (parent, name) => {
    const child = (parent as Record<string, unknown> | null)?.[name];
    return Array.isArray(child) ? child : child === undefined ? [] : [child];
  });
}

/** The elements from which `requestedValues` were bound. */
export function requestedNodes(tree: XmlNode, root: string): XmlNode[] {
  return descend(tree, root, (parent, name) => elementsOf(parent).filter((node) => isNamed(node, name)));
}

export function hasContent(value: unknown): boolean {
  if (typeof value === 'string') return !isBlank(value);
  if (typeof value !== 'object') return value !== undefined;
  for (const key in value) if (key !== ORDER_KEY && hasContent(value[key as keyof object])) return true;
  return false;
}

export function noItem(node: XmlNode): Fault<Spot> {
  const message = `<${node.name}> holds no item; this is the Armory's reply to an unknown id`;
  return fault('no-item', message, { subject: { node }, severity: 'warning' });
}

import { ORDER_KEY } from '../decode/order.js';
import { faultAt, label, type Spot } from '../decode/spot.js';
import type { Fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import { isBlank } from '../xml/markup.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import { TOOLTIP_PATH } from './schema.js';

/** Where a page has its requested tooltips, and which of them can be trusted. */

const NO_ITEM = "holds no item; this is the Armory's reply to an unknown id";

const isNamed = (node: XmlNode, name: string): boolean => node.name.toLowerCase() === name.toLowerCase();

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
  return { ...faultAt({ node }, 'no-item', `<${node.name}> ${NO_ITEM}`), severity: 'warning' };
}

/** An unknown element is passed over, but not if whole items would go with it. Changes the faults in place. */
export function markLostTooltipsAsErrors(faults: Fault<Spot>[]): void {
  const holdsTooltip = (node: XmlNode): boolean =>
    elementsOf(node).some((child) => isNamed(child, 'itemTooltip') || holdsTooltip(child));
  const isInTooltip = (node: XmlNode | undefined): boolean =>
    node !== undefined && (isNamed(node, 'itemTooltip') || isInTooltip(node.parent));
  for (const each of faults) {
    const { node, attribute } = each.subject ?? {};
    if (each.code !== 'unknown-name' || !node || attribute || isError(each) || isInTooltip(node) || !holdsTooltip(node))
      continue;
    each.severity = 'error';
    each.message = `${label(node)} is not in the schema, and holds a tooltip. Passing over it would lose that item`;
  }
}

/** The requested tooltip that a fault is about, if it is about one. */
export function tooltipOf({ subject }: Fault<Spot>, requested: ReadonlySet<XmlNode>): XmlNode | undefined {
  let node = subject?.closedEarly ?? subject?.node;
  while (node && !requested.has(node)) node = node.parent;
  return node;
}

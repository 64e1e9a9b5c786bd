import type { TypedObject } from '../decode/binding.js';
import { ORDER_KEY } from '../decode/order.js';
import type { Spot } from '../decode/spot.js';
import { type Fault, fault } from '../issue/fault.js';
import { isBlank } from '../xml/markup.js';
import { elementsOf, isNamed, type XmlNode } from '../xml/tree.js';
import { TOOLTIP_PATH } from './paths.js';

/** Where a page has its requested tooltips, and which of them are empty. */

/** The typed values of the requested tooltips. */
export function requestedValues(value: unknown, root: string): unknown[] {
  const steps = stepsToTooltips(root);
  return steps ? valuesAt(value, steps) : [];
}

/** The elements from which `requestedValues` were bound. */
export function requestedNodes(tree: XmlNode, root: string): XmlNode[] {
  const steps = stepsToTooltips(root);
  return steps ? descend(tree, steps, elementsNamed) : [];
}

/** The typed values at a path, whether or not the schema makes lists of its steps. */
export function valuesAt(value: unknown, path: readonly string[]): unknown[] {
  return descend(value, path, entriesNamed);
}

/** Nothing for a root that has no requested tooltips. */
function stepsToTooltips(root: string): string[] | undefined {
  const depth = TOOLTIP_PATH.indexOf(root);
  return depth === -1 ? undefined : TOOLTIP_PATH.slice(depth + 1);
}

function descend<Step>(top: Step, path: readonly string[], childrenOf: (parent: Step, name: string) => Step[]): Step[] {
  let level = [top];
  for (const name of path) {
    const next: Step[] = [];
    for (const parent of level) {
      for (const child of childrenOf(parent, name)) next.push(child);
    }
    level = next;
  }
  return level;
}

function entriesNamed(parent: unknown, name: string): unknown[] {
  const child = (parent as TypedObject | null | undefined)?.[name];
  if (child === undefined) return [];
  return Array.isArray(child) ? child : [child];
}

function elementsNamed(parent: XmlNode, name: string): XmlNode[] {
  return elementsOf(parent).filter((node) => isNamed(node, name));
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

import { check } from '../decode/check.js';
import type { Spot } from '../decode/spot.js';
import type { Fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import type { XmlNode } from '../xml/tree.js';
import { requestedNodes, requestedValues } from './requested.js';
import { ARMORY } from './schema.js';
import { toItem } from './to-item.js';

/**
 * The requested tooltips in the shape that the projection knows. Another schema may make a list or an object of
 * any field, so they are bound once more, by the built-in one. What that finds is added to `faults` where it
 * would make an `Item` wrong; the rest is the other schema's to judge.
 */
export function rereadForItems(tree: XmlNode, rootName: string, faults: Fault<Spot>[]): unknown[] {
  const root = ARMORY.roots.exactly(rootName);
  if (!root) return [];
  const { value, faults: found } = check(tree, root, ARMORY);
  const requested = new Set(requestedNodes(tree, rootName));
  const projected = projectedNames();
  const placeOf = ({ subject }: Fault<Spot>): string => `${subject?.node.index} ${subject?.attribute}`;
  const told = new Set(faults.filter(isError).map(placeOf));

  for (const error of found.filter(isError)) {
    let node = error.subject?.node;
    while (node?.parent && !requested.has(node.parent)) node = node.parent;
    const isInTooltip = node?.parent !== undefined;
    const matters = isInTooltip
      ? projected.has(node?.name.toLowerCase() ?? '')
      : !error.subject || error.subject.closedEarly || error.code === 'repeated';
    if (matters && !told.has(placeOf(error)))
      faults.push({ ...error, message: `${error.message}. An Item needs that, whatever the schema allows` });
  }
  return requestedValues(value, rootName);
}

/** The fields that the projection asks for, in lower case. */
function projectedNames(): Set<string> {
  const names = new Set<string>();
  toItem(new Proxy({}, { get: (_, name) => void names.add(String(name).toLowerCase()) }));
  return names;
}

import { check } from '../decode/check.js';
import { placeOf, type Spot } from '../decode/spot.js';
import type { Fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import type { XmlNode } from '../xml/tree.js';
import { requestedNodes, requestedValues } from './requested.js';
import { ARMORY } from './schema.js';
import { toItem } from './to-item.js';

/** The fields of a tooltip that the projection asks for, in lower case. */
const PROJECTED = new Set<string>();
toItem(new Proxy({}, { get: (_, key) => void PROJECTED.add(String(key).toLowerCase()) }));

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
  const reported = new Set(faults.filter(isError).map(({ subject }) => placeOf(subject)));

  function matters({ code, subject }: Fault<Spot>): boolean {
    if (!subject) return true;
    if (requested.has(subject.node) && subject.attribute) return PROJECTED.has(subject.attribute.toLowerCase());
    let field = subject.node;
    while (field.parent && !requested.has(field.parent)) field = field.parent;
    return field.parent
      ? PROJECTED.has(field.name.toLowerCase())
      : subject.closedEarly !== undefined || code === 'repeated';
  }

  for (const error of found.filter((each) => isError(each) && matters(each) && !reported.has(placeOf(each.subject)))) {
    faults.push({ ...error, message: `${error.message}. An Item needs that, whatever the schema allows` });
  }
  return requestedValues(value, rootName);
}

import type { Field } from '../decode/binding.js';
import { nearestName } from '../decode/nearest.js';
import { type Fault, fault } from '../issue/fault.js';
import { clip } from '../issue/printable.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';

/** The Armory's pages that the schema does not cover, by the element that marks each. */
const OTHER_PAGES = new Map([
  ['errorhtml', "the Armory's error page"],
  ['characterinfo', 'an Armory character sheet'],
  ['guildinfo', 'an Armory guild page'],
  ['armorysearch', 'an Armory search page'],
]);

/** What a `<page>` is that has content, but none that is or resembles the schema's. */
export function describeOtherPage(tree: XmlNode, root: Field): Fault<never> | undefined {
  if (root.name !== 'page') return undefined;
  const names = elementsOf(tree).map(({ name }) => name);
  const known = root.type.children;
  if (!names[0] || names.some((name) => known.find(name) ?? nearestName(name, known))) return undefined;

  const url = tree.attributes.find(([name]) => name.toLowerCase() === 'requesturl')?.[1];
  const content = `<${clip(names[0])}>`;
  const page =
    names.map((name) => OTHER_PAGES.get(name.toLowerCase())).find(Boolean) ??
    (url && !/item-(tooltip|info)/.test(url) ? `another Armory page, with ${content}` : undefined);
  const message = `this is ${page ?? `a <page> with ${content}`}; expected an item's tooltip or item-info page`;
  // Another page of the Armory is no fault of the dump.
  return fault('wrong-document', message, { severity: page ? 'warning' : 'error' });
}

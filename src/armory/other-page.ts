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

export function isErrorPage(tree: XmlNode): boolean {
  return elementsOf(tree).some(({ name }) => name.toLowerCase() === 'errorhtml');
}

/** What a `<page>` is that has content, but none that is or resembles the schema's. */
export function describeOtherPage(tree: XmlNode, root: Field): Fault<never> | undefined {
  if (root.name !== 'page') return undefined;
  const names = elementsOf(tree).map(({ name }) => name);
  const known = root.type.children;
  const marker = names.find((name) => OTHER_PAGES.has(name.toLowerCase()) && !known.find(name));
  // A guessed <tabInfo> is no sign that the schema covers the guild page beside it.
  const isCovered = (name: string): boolean => {
    const field = known.find(name) ?? known.find(nearestName(name, known) ?? '');
    return field !== undefined && !(marker && field.round > 0);
  };
  if (!names[0] || names.some(isCovered)) return undefined;

  const url = tree.attributes.find(([name]) => name.toLowerCase() === 'requesturl')?.[1];
  const content = `<${clip(names[0])}>`;
  const page =
    OTHER_PAGES.get(marker?.toLowerCase() ?? '') ??
    (url && !/item-(tooltip|info)/.test(url) ? `another Armory page, with ${content}` : undefined);
  const message = `this is ${page ?? `a <page> with ${content}`}; expected an item's tooltip or item-info page`;
  // Another page of the Armory is no fault of the dump.
  return fault('wrong-document', message, { severity: page ? 'warning' : 'error' });
}

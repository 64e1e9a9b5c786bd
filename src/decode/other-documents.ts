import { clip } from '../xml/printable.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import type { Field } from './binding.js';
import { nearestName } from './nearest.js';
import { roots } from './schema.js';

const HTML_ROOT = /^(html|head|body|meta|script)$/i;

/** The Armory's pages that the schema does not cover, by the element that marks each. */
const OTHER_PAGES = new Map([
  ['errorhtml', "the Armory's error page"],
  ['characterinfo', 'an Armory character sheet'],
  ['guildinfo', 'an Armory guild page'],
  ['armorysearch', 'an Armory search page'],
]);

export function describeForeignRoot(root: string): string {
  const expected = roots.all.map(({ name }) => `<${name}>`).join(', ');
  if (HTML_ROOT.test(root))
    return "this is an HTML page; expected the Armory's XML. Save a page's source, not its view";
  const nearest = nearestName(root, roots);
  return `the root element is <${clip(root)}>; expected one of ${expected}${nearest ? `; did you mean ${nearest}?` : ''}`;
}

/** What a `<page>` is that has content, but none that is or resembles the schema's. */
export function describeOtherPage(tree: XmlNode, root: Field): { message: string; isArmory: boolean } | undefined {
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
  return { message, isArmory: page !== undefined };
}

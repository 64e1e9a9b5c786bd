import type { Page } from '../../generated/types.js';
import { type Field, isGuess } from '../decode/binding.js';
import { nearestName } from '../decode/nearest.js';
import type { Spot } from '../decode/spot.js';
import { type Fault, fault } from '../issue/fault.js';
import { clip } from '../issue/printable.js';
import { elementsOf, holdsElement, isNamed, type XmlNode } from '../xml/tree.js';
import { PAGE, TOOLTIP } from './paths.js';

const REQUEST_URL: keyof Page = 'requestUrl';

/** The Armory's pages that the schema does not cover, by the element that marks each. */
const OTHER_PAGES = new Map([
  ['errorhtml', "the Armory's error page"],
  ['characterinfo', 'an Armory character sheet'],
  ['guildinfo', 'an Armory guild page'],
  ['teaminfo', "an Armory arena team's page"],
  ['armorysearch', 'an Armory search page'],
]);

export function isErrorPage(tree: XmlNode): boolean {
  return elementsOf(tree).some((node) => isNamed(node, 'errorhtml'));
}

/**
 * What a `<page>` is that has content, but none that is or resembles the schema's. Another page of the Armory is no
 * fault of the dump, and so a warning.
 */
export function describeOtherPage(tree: XmlNode, root: Field): Fault<Spot> | undefined {
  if (root.name !== PAGE) return undefined;
  const names = elementsOf(tree).map(({ name }) => name);
  const known = root.type.children;
  const marker = names.find((name) => OTHER_PAGES.has(name.toLowerCase()) && !known.find(name));
  // A guessed <tabInfo> is no sign that the schema covers the guild page beside it.
  const isCovered = (name: string): boolean => {
    const field = known.find(name);
    return field !== undefined && !(marker && isGuess(field));
  };
  if (!names[0] || names.some(isCovered)) return undefined;

  const content = `<${clip(names[0])}>`;
  const expected = "expected an item's tooltip or item-info page";
  const holdsTooltip = holdsElement(tree, TOOLTIP);
  if (marker || (hasOtherUrl(tree) && !holdsTooltip)) {
    const page = OTHER_PAGES.get(marker?.toLowerCase() ?? '') ?? `another Armory page, with ${content}`;
    return fault('wrong-document', `this is ${page}; ${expected}`, { severity: 'warning' });
  }
  if (names.some((name) => nearestName(name, known))) return undefined;
  const subject = holdsTooltip ? { node: tree, loss: { parent: tree, name: TOOLTIP } } : undefined;
  return fault('wrong-document', `this is a <page> with ${content}; ${expected}`, { subject });
}

function hasOtherUrl({ attributes }: XmlNode): boolean {
  const url = attributes.find(([name]) => name.toLowerCase() === REQUEST_URL.toLowerCase())?.[1];
  return url !== undefined && url !== '' && !/item-(tooltip|info)/.test(url);
}

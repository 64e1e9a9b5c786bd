import fc from 'fast-check';
import { parse } from 'txml/txml';

const VALUES = [
  '',
  ' ',
  '0',
  '-5',
  '+5',
  '007',
  ' 12 ',
  '1.5',
  '.5',
  '1e2',
  '0x1F',
  '1,286',
  '2147483647',
  '2147483648',
  'x',
  '١',
  '\u00a07',
];

const elementsIn = (node) => node.children.filter((child) => typeof child !== 'string');
const placesIn = (parent) => elementsIn(parent).flatMap((node) => [{ parent, node }, ...placesIn(node)]);
const parseRoot = (xml) => parse(xml.replace(/<\?.*?\?>/g, '').trim(), { selfClosingTags: [], noChildNodes: [] })[0];
const pick = (list, number) => list[number % list.length];
const take = ({ parent, node }, ...instead) => parent.children.splice(parent.children.indexOf(node), 1, ...instead);

const EDITS = {
  drop: (place) => take(place),
  repeat: (place) => take(place, place.node, structuredClone(place.node)),
  swap({ parent, node }, _, number) {
    const other = pick(elementsIn(parent), number);
    parent.children = parent.children.map((child) => (child === node ? other : child === other ? node : child));
  },
  rename({ node }, other, number) {
    node.tagName = pick([other.tagName, other.tagName, node.tagName.toLowerCase(), `${node.tagName}s`], number);
  },
  nest: ({ node }, other) => node.children.push(structuredClone(other)),
  setText({ node }, _, number) {
    node.children = [pick(VALUES, number)];
  },
  setAttribute({ node }, other, number) {
    const names = Object.keys({ ...node.attributes, ...other.attributes });
    node.attributes[pick(names, number >> 8) ?? 'luck'] = pick(VALUES, number);
  },
  dropAttribute: ({ node }, _, number) => delete node.attributes[pick(Object.keys(node.attributes), number)],
};

function write({ tagName, attributes, children }) {
  const spelled = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  return `<${tagName}${spelled.join('')}>${children.map((child) => (typeof child === 'string' ? child : write(child))).join('')}</${tagName}>`;
}

/** The documents after one to three edits each. Another parser makes them, so that they owe nothing to ours. */
export function edited(documents) {
  const number = fc.noBias(fc.nat());
  const edit = fc.tuple(fc.constantFrom(...Object.values(EDITS)), number, number, number);
  return fc.tuple(fc.constantFrom(...documents), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([xml, edits]) => {
    const root = parseRoot(xml);
    for (const [apply, first, second, third] of edits) {
      const places = placesIn(root);
      if (places.length > 0) apply(pick(places, first), pick(places, second).node, third);
    }
    return write(root);
  });
}

/** New elements and attributes, from so few names that they meet each other in every way. */
function newcomers(...names) {
  const name = fc.constantFrom(...names);
  const text = fc.constantFrom('', ' ', '1', '-7', '2.0', '2.5', '3.10', '4294967296', 'gold');
  const attributes = fc.dictionary(name, text, { maxKeys: 1, noNullPrototype: true });
  const { element } = fc.letrec((tie) => ({
    element: fc.record({
      tagName: name,
      attributes,
      children: fc.array(fc.oneof({ maxDepth: 2 }, text, tie('element')), { maxLength: 3 }),
    }),
  }));
  return { element, attributes };
}

/** Content for a tooltip, whose elements are the same each time but their shapes are not. */
export function redrawn() {
  const elements = fc.array(newcomers('tier', 'value', 'text').element, { minLength: 2, maxLength: 3 });
  return elements.map((all) => all.map(write).join(''));
}

/** The documents with new elements and attributes anywhere. */
export function drifted(documents) {
  const number = fc.noBias(fc.nat());
  const { element, attributes } = newcomers('tier', 'Tier', 'mog', 'lore');
  const change = fc.tuple(number, number, fc.oneof(element, element, attributes));
  return fc
    .tuple(fc.constantFrom(...documents), fc.array(change, { minLength: 1, maxLength: 6 }))
    .map(([xml, changes]) => {
      const root = parseRoot(xml);
      const hosts = [root, ...placesIn(root).map(({ node }) => node)];
      // An element in one that holds text would be at odds with its declaration.
      const containers = hosts.filter((node) => elementsIn(node).length > 0);
      for (const [nthHost, nthChild, added] of changes) {
        const { children } = pick(containers, nthHost);
        if (added.tagName) children.splice(nthChild % (children.length + 1), 0, added);
        else Object.assign(pick(hosts, nthHost).attributes, added);
      }
      return write(root);
    });
}

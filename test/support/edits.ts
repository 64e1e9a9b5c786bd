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
    const [root] = parse(xml.replace(/<\?.*?\?>/g, '').trim(), { selfClosingTags: [], noChildNodes: [] });
    for (const [apply, first, second, third] of edits) {
      const places = placesIn(root);
      if (places.length > 0) apply(pick(places, first), pick(places, second).node, third);
    }
    return write(root);
  });
}

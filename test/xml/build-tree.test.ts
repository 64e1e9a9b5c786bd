import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { parseXml } from '../../src/xml/parse-xml.js';
import { seeded } from '../support/arbitraries.js';

const documented = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
});

// Both trees as lists of events, in which it does not show how text was cut into runs.
const ours = (node) =>
  typeof node === 'string' ? [...node] : [[node.name, ...node.attributes], ...node.children.flatMap(ours), null];
function theirs({ ':@': attributes = {}, ...rest }) {
  const [[name, content]] = Object.entries(rest);
  return name === '#text' ? [...content] : [[name, ...Object.entries(attributes)], ...content.flatMap(theirs), null];
}

test("the tree from the parser's callbacks is its own preserveOrder result", () => {
  const name = fc.constantFrom('a', 'b', 'x:y', 'Шлем', 'a-1.b');
  const words = ['a', ' ', '007', 'é', '🗡', '/', '>', '=', '&amp;', '&lt;', '&quot;', '&#65;'];
  const value = fc.string({ unit: fc.constantFrom(...words), maxLength: 4 });
  const text = fc.string({
    unit: fc.constantFrom(...words, '\n', '\r\n', '"', '<!-- <a> -->', '<![CDATA[<a>]]>'),
    maxLength: 4,
  });
  const attributes = fc.uniqueArray(fc.tuple(name, fc.constantFrom('"', "'"), value), {
    selector: ([key]) => key,
    maxLength: 3,
  });
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        name,
        attributes,
        fc.constantFrom('', ' ', '\n'),
        fc.option(fc.array(fc.oneof({ maxDepth: 3 }, text, tie('element')), { maxLength: 4 })),
      )
      .map(([tag, pairs, space, nodes]) => {
        const start = tag + pairs.map(([key, mark, words]) => ` ${key}=${mark}${words}${mark}`).join('') + space;
        return nodes ? `<${start}>${nodes.join('')}</${tag}${space}>` : `<${start}/>`;
      }),
  }));
  const property = fc.property(element, (xml) => {
    expect(ours(parseXml(xml))).toEqual(documented.parse(xml).flatMap(theirs));
  });
  fc.assert(property, seeded(1000));
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseXml } from '../../src/xml/parse-xml.js';
import { seeded } from '../support/arbitraries.js';

// Each piece as it is written and as it is meant.
const same = (...texts) => texts.map((text) => [text, text]);
const WORDS = [
  ...same('a', ' ', '007', 'é', '🗡', '/', '>', '='),
  ['&amp;lt;', '&lt;'],
  ['&quot;', '"'],
  ['&#10;', '\n'],
];
const IN_TEXT = [
  ['\r\n', '\n'],
  ['"', '"'],
  ['<!-- <a> -->', ''],
  ["<?a it's?>", ''],
  ['<![CDATA[<a>&lt;]]>', '<a>&lt;'],
];
const IN_ATTRIBUTES = [
  ['\r\n', ' '],
  ['\t', ' '],
];

const textOf = (pieces) =>
  fc
    .array(fc.constantFrom(...WORDS, ...pieces), { maxLength: 4 })
    .map((chosen) => ({ xml: chosen.map(([xml]) => xml).join(''), events: chosen.flatMap(([, text]) => [...text]) }));
const eventsOf = (node) =>
  typeof node === 'string' ? [...node] : [[node.name, ...node.attributes], ...node.children.flatMap(eventsOf), null];

test('any element gives the tree that it was written from, whatever its names', () => {
  const name = fc.constantFrom('a', 'x:y', 'Шлем', 'a-1.b', 'constructor', 'prototype', '__proto__', 'toString');
  const attributes = fc.uniqueArray(fc.tuple(name, fc.constantFrom('"', "'"), textOf(IN_ATTRIBUTES)), {
    selector: ([key]) => key,
    maxLength: 3,
  });
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        name,
        attributes,
        fc.constantFrom('', ' ', '\n'),
        fc.option(fc.array(fc.oneof({ maxDepth: 3 }, textOf(IN_TEXT), tie('element')), { maxLength: 4 })),
      )
      .map(([tag, pairs, space, nodes]) => {
        const start = tag + pairs.map(([key, mark, { xml }]) => ` ${key}=${mark}${xml}${mark}`).join('') + space;
        const head = [tag, ...pairs.map(([key, , { events }]) => [key, events.join('')])];
        return {
          xml: nodes ? `<${start}>${nodes.map(({ xml }) => xml).join('')}</${tag}${space}>` : `<${start}/>`,
          events: [head, ...(nodes ?? []).flatMap(({ events }) => events), null],
        };
      }),
  }));
  const property = fc.property(element, ({ xml, events }) => {
    expect(eventsOf(parseXml(xml)), xml).toEqual(events);
  });
  fc.assert(property, seeded(1000));
});

test('a long run of text is one child', () => {
  expect(parseXml(`<a>${'b&lt;\r\n'.repeat(50_000)}<c/></a>`).children).toMatchObject([
    'b<\n'.repeat(50_000),
    { name: 'c' },
  ]);
});

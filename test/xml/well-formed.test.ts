import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPlainlyWellFormed } from '../../src/xml/plain.js';
import { checkWellFormed } from '../../src/xml/well-formed.js';
import { seeded } from '../support/arbitraries.js';
import { isWellFormedForLibxml2 } from '../support/libxml2.js';

const PLAIN = '<a b="1" c="&amp;"><d e="2"/>x<d><f g="" h="">y &lt;</f></d></a>';
const PIECES = [
  '<',
  '>',
  '/',
  '"',
  "'",
  '&',
  ';',
  '=',
  ' ',
  'a',
  'd',
  '1',
  '\x01',
  '\uffff',
  ']]>',
  '<d>',
  '</d>',
  ' b="2"',
  ' h=""',
  '&#0;',
  '&#65;',
  '&x;',
  '<!--',
  '-->',
  '<![CDATA[',
  '',
];

test('the quick check takes plain XML', () => {
  expect(isPlainlyWellFormed(PLAIN)).toBe(true);
});

test('the quick and the full check together agree with libxml2', () => {
  const splice = fc.tuple(fc.integer({ min: 2, max: PLAIN.length - 6 }), fc.nat(2), fc.constantFrom(...PIECES));
  const property = fc.property(fc.array(splice, { minLength: 1, maxLength: 2 }), (splices) => {
    const xml = splices.reduce(
      (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length),
      PLAIN,
    );
    expect(isPlainlyWellFormed(xml) || !checkWellFormed(xml), xml).toBe(isWellFormedForLibxml2(xml));
  });
  fc.assert(property, seeded(5000));
});

test('a repeated attribute is found among many', () => {
  for (const count of [1, 28, 29, 30, 31, 60]) {
    const others = Array.from({ length: count }, (_, at) => ` n${at}=""`).join('');
    const xml = `<a b=""${others} b=""/>`;
    expect([isPlainlyWellFormed(xml), checkWellFormed(xml)?.code]).toEqual([false, 'malformed']);
  }
});

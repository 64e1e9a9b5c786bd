import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';

const XML = '<a x="1" y="2">one<b z="3"><c>deep</c></b>two</a>';
const parse = (xml, options) => XmlElement.parse(xml, options);
const JUDGES = [
  (a, b) => assert.deepEqual(a, b),
  (a, b) => assert.deepStrictEqual(a, b),
  (a, b) => expect(a).toEqual(b),
  (a, b) => expect(a).toStrictEqual(b),
  (a, b) => expect({ all: [a] }).toEqual({ all: [b] }),
];

test.each([
  ['a name', /(?<=<\/?)a/g, 'e'],
  ['a value', '"1"', '"9"'],
  ['an attribute', ' y="2"', ''],
  ['a text', 'two', 'three'],
  ['the place of a text', /one(.*)two/, 'onetwo$1'],
  ["a child's attribute", '"3"', '"4"'],
  ["a grandchild's text", 'deep', 'deeper'],
])('elements that differ in %s are told apart', (_, from, to) => {
  const other = parse(XML.replace(from, to));
  for (const judge of JUDGES) expect(() => judge(parse(XML), other)).toThrow();
});

function pruned() {
  const element = parse(XML.replace('one', 'o<gone/>ne'));
  element.removeChild(element.child('gone'));
  return element;
}

function built() {
  const b = new XmlElement('b').setAttribute('z', 3).addChild(new XmlElement('c').addChild('deep'));
  return new XmlElement('a').setAttribute('y', 2).setAttribute('x', 1).addChild('one').addChild(b).addChild('two');
}

test.each([
  ['from other lines, with a byte-order mark', () => parse(Buffer.from(`\ufeff\n\n${XML}`))],
  ['as a child', () => parse(`<outer>${XML}</outer>`, { ignoreCase: true }).child('a')],
  ['built by hand', built],
  ['with a child removed', pruned],
])('an equal element %s is equal', (_, make) => {
  expect(String(make().child('b'))).toBe('<b z="3"><c>deep</c></b>');
  for (const judge of JUDGES) judge(parse(XML), make());
});

test('a change after reading counts', () => {
  const changed = parse(XML);
  changed.child('b').child('c').content = 'other';
  for (const judge of JUDGES) expect(() => judge(parse(XML), changed)).toThrow();
});

test("JSON shows it, with a subclass's own fields", () => {
  class Sheet extends XmlElement {
    level = 80;
  }
  expect(JSON.stringify(parse('<a x="1">b<c/></a>'))).toBe(
    '{"name":"a","attributes":{"x":"1"},"nodes":["b",{"name":"c","attributes":{},"nodes":[]}]}',
  );
  expect(JSON.stringify(Sheet.parse('<a/>'))).toBe('{"name":"a","attributes":{},"nodes":[],"level":80}');
});

test('the console shows it as XML, with its control characters as text', () => {
  expect(inspect(parse('<a x="1"><b>\u009b</b></a>'))).toBe('XmlElement <a x="1">\n  <b>\\u009b</b>\n</a>');
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/documents.js';
import { codecFor, complex, schemaWith, simple, typed } from '../support/schemas.js';

const note = codecFor('fixtures/cases/own-schemas/reads-back/schema.xsd', readFileSync);
const codecOf = (content) => codecFor('a.xsd', () => schemaWith(content));

test.each([
  [{ title: '' }, '/note/title is "", which the schema would read back as "Untitled"'],
  [{ code: '007' }, '/note/code is "007", which the schema would read back as 7'],
])('encode refuses %j', (value, message) => {
  expect(thrownBy(() => note.encode({ note: value })).issues).toMatchObject([{ code: 'invalid-value', message }]);
});

test.each([{ title: ' ' }, { code: 7 }, { code: '7a' }, {}])('%j reads back the same', (value) => {
  expect(note.decode(note.encode({ note: value }))).toEqual({ note: value });
});

const KEPT = { name: 'a', attributes: {}, nodes: [] };
const A = '<xs:element name="a" type="xs:token" minOccurs="0" maxOccurs="2"/>';
const TEXT =
  '<xs:simpleContent><xs:extension base="xs:token"><xs:attribute name="k" type="xs:token"/></xs:extension></xs:simpleContent>';

test.each([
  [typed('normalizedString'), 'a\nb', '/r'],
  [typed('anyType', 'default="x"'), KEPT, '/r'],
  [simple('<xs:list><xs:simpleType><xs:union memberTypes="xs:int xs:token"/></xs:simpleType></xs:list>'), ['1'], '/r'],
  [complex(TEXT), { value: ' a' }, '/r'],
  [complex(TEXT), { value: 'a', k: 'a  b' }, '/r/@k'],
  [complex(`<xs:sequence>${A}</xs:sequence>`), { a: ['b', 'c '] }, '/r/a[2]'],
  [
    complex('<xs:attribute name="k"/><xs:anyAttribute processContents="skip"/>'),
    { $anyAttributes: { k: '1' } },
    '/r/@k',
  ],
])('under %s, encode refuses %j', (content, value, path) => {
  expect(thrownBy(() => codecOf(content).encode({ r: value })).issues).toMatchObject([
    { path, message: expect.stringContaining('would read back as') },
  ]);
});

test('a default, an empty list and runs of text in a row are no difference', () => {
  const type = `<xs:complexType mixed="true"><xs:sequence>${A}</xs:sequence><xs:attribute name="k" default="1"/></xs:complexType>`;
  const { decode, encode } = codecOf(`<xs:element name="r">${type}</xs:element>`);
  expect(decode(encode({ r: { $text: ['x', 'y'], a: [] } }))).toEqual({ r: { k: '1', $text: ['xy'] } });
});

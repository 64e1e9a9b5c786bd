import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { armoryItem } from '../support/command.js';
import { folderWith } from '../support/files.js';
import { growFrom } from '../support/growth.js';
import { libxml2With } from '../support/libxml2.js';
import { complex, schemaWith, XSI } from '../support/schemas.js';

/** Which type each new name is declared in. The documents must then be valid. */
async function declaredFor(xsd, documents) {
  const from = join(folderWith({ 'a.xsd': schemaWith(xsd) }), 'a.xsd');
  const { suggestions, schema, written } = await growFrom(documents, from);
  expect(written).toMatchObject({ unplaced: [], left: [] });
  expect(documents.filter((xml) => !libxml2With(schema)(xml))).toEqual([]);
  return suggestions.map(({ kind, name, type }) => `${type} ${kind === 'attribute' ? '@' : ''}${name}`).sort();
}

const GLOBALS = `<xs:element name="a" type="A"/><xs:element name="b" type="B"/>
  <xs:complexType name="A"/><xs:complexType name="B"/>`;
const any = (process) => `<xs:sequence><xs:any processContents="${process}" maxOccurs="unbounded"/></xs:sequence>`;

test.each([
  ['a strict wildcard', any('strict'), '<r><b k="1"/></r>', ['B @k']],
  ['a lax wildcard', any('lax'), '<r><b k="1"/><other j="1"/></r>', ['B @k']],
  ['a wildcard that skips', any('skip'), '<r><b k="1"/></r>', []],
  [
    'an element without a type',
    '<xs:all><xs:element name="box"/></xs:all>',
    '<r><box j="1"><b k="1"/></box></r>',
    ['B @k'],
  ],
  ['a wildcard for attributes', '<xs:anyAttribute processContents="skip"/>', '<r k="1"><n/></r>', ['r n']],
  [
    'a wildcard for other namespaces',
    '<xs:anyAttribute namespace="##other" processContents="skip"/>',
    '<r k="1" xmlns:x="x" x:j="1"/>',
    ['r @k'],
  ],
])('what %s lets in grows only its global declaration', async (_, content, xml, declared) => {
  expect(await declaredFor(GLOBALS + complex(content), [xml])).toEqual(declared);
});

const extension = (name, base, content = '') =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}">${content}</xs:extension></xs:complexContent></xs:complexType>`;
const one = (group, name) => `<xs:${group}><xs:element name="${name}" type="xs:int" minOccurs="0"/></xs:${group}>`;
const family = (group) => `<xs:element name="r" type="Base"/>
  <xs:complexType name="Base">${one(group, 'a')}</xs:complexType>
  ${extension('Middle', 'Base')}${extension('Last', 'Middle', group === 'all' ? '' : one(group, 'z'))}`;
const last = (attributes, content = '') => `<r ${XSI} i:type="Last" ${attributes}>${content}</r>`;

test.each([
  ['an attribute of the base too', 'sequence', ['<r k="1"/>', last('k="2" j="3"')], ['Base @k', 'Last @j']],
  ['an element of the base too', 'sequence', ['<r><a>1</a><n/></r>', last('', '<a>1</a><n/>')], ['Base n']],
  ['an element before an inherited one', 'sequence', [last('', '<n/><a>1</a><m/><z>1</z>')], ['Base n', 'Last m']],
  ['an element after an inherited xs:all', 'all', [last('', '<a>1</a><n/>')], ['Base n']],
])('%s is declared once, where it is inherited from', async (_, group, documents, declared) => {
  expect(await declaredFor(family(group), documents)).toEqual(declared);
});

test('a growth keeps line ends, indentation, comments and annotations, and adds its lines in that layout', async () => {
  const lines = [
    '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">',
    '\t<xs:element name="r">',
    '\t\t<xs:annotation><xs:documentation>A <b>root</b>.</xs:documentation></xs:annotation>',
    '\t\t<xs:complexType>',
    '\t\t\t<xs:sequence>',
    '\t\t\t\t<!-- first --> <xs:element name="a" type="xs:int"/>',
    '\t\t\t</xs:sequence>',
    '\t\t</xs:complexType>',
    '\t</xs:element>',
    '</xs:schema>',
  ];
  const from = join(folderWith({ 'a.xsd': lines.join('\r\n') }), 'a.xsd');
  const { schema } = await growFrom(['<r k="x"><a>1</a><n j="1"/></r>'], from);
  expect(readFileSync(schema, 'utf8').split('\r\n')).toEqual([
    lines[0].replace('>', ' xmlns:armory="urn:armory-item">'),
    ...lines.slice(1, 6),
    '\t\t\t\t<xs:element name="n" minOccurs="0" armory:inferred="true">',
    '\t\t\t\t\t<xs:complexType>',
    '\t\t\t\t\t\t<xs:attribute name="j" type="xs:int" armory:inferred="true"/>',
    '\t\t\t\t\t</xs:complexType>',
    '\t\t\t\t</xs:element>',
    lines[6],
    '\t\t\t<xs:attribute name="k" type="xs:string" armory:inferred="true"/>',
    ...lines.slice(7),
  ]);
});

const int = (name, rest = '') => `<xs:element name="${name}" type="xs:int" ${rest}/>`;

test.each([
  [`<xs:choice maxOccurs="unbounded">${int('a')}</xs:choice>`, '<r><n/></r>', 'Put it in its xs:choice.'],
  [`<xs:choice>${int('a')}${int('b')}</xs:choice>`, '<r><a>1</a><n/></r>', 'Put it right after the xs:choice.'],
  [`<xs:sequence minOccurs="0">${int('a')}</xs:sequence>`, '<r><n/><a>1</a></r>', 'Put it first in its xs:sequence.'],
  ['', '<r k="1"/>', 'Put it last in the type.'],
  [
    '<xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent>',
    '<r k="1">1</r>',
    'Put it last in its xs:extension.',
  ],
])('in %j, the advice for %s is: %s', async (content, xml, advice) => {
  const from = join(folderWith({ 'a.xsd': schemaWith(complex(content)) }), 'a.xsd');
  const { suggestions, schema } = await growFrom([xml], from);
  expect(suggestions).toMatchObject([{ advice }]);
  expect(libxml2With(schema)(xml)).toBe(true);
});

test('an example cites the first occurrence, and a first attribute names the type that holds its element', async () => {
  const from = join(folderWith({ 'a.xsd': schemaWith(complex(`<xs:all>${int('a')}</xs:all>`)) }), 'a.xsd');
  const { suggestions } = await growFrom(['<r>\n<a k="first">1</a></r>', '<r><a k="second">1</a></r>'], from);
  expect(suggestions).toMatchObject([{ type: 'r', example: { line: 2, column: 4, xml: 'k="first"' } }]);
});

test("a person's two elements in the wrong order change no group, and a name in the wrong case is not declared", async () => {
  const xsd = schemaWith(complex(`<xs:sequence>${int('a')}${int('b')}</xs:sequence>`));
  const from = join(folderWith({ 'a.xsd': xsd }), 'a.xsd');
  const { suggestions, groupChanges } = await growFrom(['<r><b>1</b><A>1</A><n/></r>'], from);
  expect(suggestions).toMatchObject([{ name: 'n' }]);
  expect(groupChanges).toEqual([]);
});

test('a schema that needs no growth is copied byte for byte, and one grown in place keeps its outer part there', async () => {
  const main = `<?xml version="1.0" encoding="ISO-8859-1"?>${schemaWith('<xs:include schemaLocation="../part.xsd"/>')}`;
  const part = `<?xml version="1.0" encoding="ISO-8859-1"?>${schemaWith(complex(''))}`;
  const cwd = folderWith({ 'own/a.xsd': main, 'part.xsd': part });
  const grow = (schema, folder, input) =>
    armoryItem(['validate', '--suggest', '--schema', schema, '--write', folder, '-'], { cwd, input });
  await grow('part.xsd', 'copy', '<r/>');
  expect(readFileSync(join(cwd, 'copy/part.xsd'), 'utf8')).toBe(part);
  await grow('own/a.xsd', 'own', '<r k="1"/>');
  expect(readFileSync(join(cwd, 'own/a.xsd'), 'utf8')).toBe(main);
  expect(readFileSync(join(cwd, 'part.xsd'), 'utf8')).toContain('name="k"');
});

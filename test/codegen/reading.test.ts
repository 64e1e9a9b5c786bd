import { describe, expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { thrownBy } from '../support/documents.js';
import { codecFor, complex, restricted, schemaWith, simple, typed } from '../support/schemas.js';

const generated = (content) => generate('a.xsd', () => schemaWith(content));
const A = '<xs:element name="a" type="xs:int"/>';
const TEXT = `<xs:complexType name="Text"><xs:simpleContent><xs:extension base="xs:int">
  <xs:attribute name="m" type="xs:int"/><xs:attribute name="n" type="xs:int"/>
</xs:extension></xs:simpleContent></xs:complexType>`;
const EMPTY =
  '<xs:simpleType><xs:restriction base="xs:token"><xs:enumeration value=""/></xs:restriction></xs:simpleType>';
const OR_EMPTY = `<xs:simpleType name="OrEmpty"><xs:union memberTypes="xs:int">${EMPTY}</xs:union></xs:simpleType>`;
const derived = (content, how, base, inner = '') =>
  `<xs:${content}Content><xs:${how} base="${base}">${inner}</xs:${how}></xs:${content}Content>`;

test.each([
  [schemaWith('') + schemaWith(''), 'a second root element follows'],
  ['<schema/>', '<schema> is not in the XML Schema namespace'],
  ['<element xmlns="http://www.w3.org/2001/XMLSchema"/>', 'xs:element is not supported as the root'],
  ...[
    ['<xs:sequence/>', 'xs:sequence is not supported in xs:schema'],
    ['words', 'the text "words" stands in xs:schema'],
    ['<xs:element name="a" xs:type="b"/>', 'xs:type on xs:element is not supported'],
    ['<xs:element name="a" type="p:b"/>', 'the prefix of p:b is not declared'],
    ['<xs:element name="a" type="p:b" xmlns:p="q"/>', 'p:b is in the namespace q'],
    ['<xs:element/>', 'xs:element has no name'],
    [A + A, 'the element a is declared twice'],
    ['<xs:complexType name="T"/><xs:simpleType name="T"/>', 'the type T is declared twice'],
    ['<xs:include schemaLocation="//host/a.xsd"/>', 'only paths of local files'],
    [`<xs:complexType name="T" abstract="1"/><xs:element name="r" type="T"/>`, 'r is abstract'],
    [complex(derived('complex', 'extension', 'xs:anyType')), 'xs:extension of xs:anyType in xs:complexContent'],
    [complex(`<xs:sequence>${'<xs:any/>'.repeat(2)}</xs:sequence>`), 'a second xs:any in one type'],
    [
      OR_EMPTY + simple('<xs:restriction base="OrEmpty"><xs:pattern value="1"/></xs:restriction>'),
      'with the empty token',
    ],
    [typed('double', 'default="INF"'), 'no JavaScript number is exactly that'],
    [restricted('string', 'maxLength=9007199254740993'), 'the length 9007199254740993 is not supported'],
    [restricted('NMTOKENS', 'minLength=3', 'maxLength=2'), /at least 3 and at most 2|not valid/],
    [
      `<xs:element name="r" default="x"><xs:complexType mixed="true"><xs:all minOccurs="0">${A}</xs:all></xs:complexType></xs:element>`,
      'default is not supported on an element without text',
    ],
  ].map(([content, words]) => [schemaWith(content), words]),
])('%s is refused: %s', (xsd, words) => {
  expect(thrownBy(() => generate('a.xsd', () => xsd)).message).toMatch(words);
});

// A schema, a document, and its value or the code of its error.
test.each([
  ['<xs:element name=" r " id="e" type="xs:string" default=" a "/>', '<r/>', ' a '],
  [complex(derived('complex', 'restriction', 'xs:anyType', `<xs:all>${A}</xs:all>`)), '<r><a>1</a></r>', { a: 1 }],
  [
    complex(derived('complex', 'restriction', 'xs:anyType', `<xs:all>${A}</xs:all>`).replace('>', ' mixed="true">')),
    '<r>b<a>1</a></r>',
    { $text: ['b'], a: 1 },
  ],
  [
    `<xs:complexType name="M" mixed="true"/>${complex(derived('complex', 'extension', 'M', `<xs:sequence>${A}</xs:sequence>`).replace('>', ' mixed="1">'))}`,
    '<r>b<a>1</a></r>',
    { $text: ['b'], a: 1 },
  ],
  [
    `<xs:complexType name="M" mixed="true"><xs:all/></xs:complexType><xs:element name="r" type="M"/>`,
    '<r>b</r>',
    { value: 'b' },
  ],
  [
    `<xs:complexType name="M" mixed="true"/>${complex(derived('complex', 'extension', 'M', '<xs:attribute name="k"/>'))}`,
    '<r k="1">b</r>',
    { value: 'b', k: '1' },
  ],
  [
    TEXT + complex(derived('simple', 'extension', 'Text', '<xs:attribute name="k"/>')),
    '<r k="1" n="2">3</r>',
    { value: 3, k: '1', n: 2 },
  ],
  [
    TEXT + complex(derived('simple', 'restriction', 'Text', '<xs:attribute name="n" type="xs:byte"/>')),
    '<r m="200" n="2">3</r>',
    { value: 3, m: 200, n: 2 },
  ],
  [
    TEXT + complex(derived('simple', 'restriction', 'Text', '<xs:attribute name="n" use="prohibited"/>')),
    '<r n="2">3</r>',
    'unknown-name',
  ],
  [`${TEXT}<xs:element name="r" type="Text" fixed="3"/>`, '<r>4</r>', 'invalid-value'],
  [`${TEXT}<xs:element name="r" type="Text" default="3"/>`, '<r/>', { value: 3 }],
  [OR_EMPTY + complex('<xs:attribute name="n" type="OrEmpty" default=""/>'), '<r/>', {}],
  [OR_EMPTY + complex('<xs:attribute name="n" type="OrEmpty" default="5"/>'), '<r/>', { n: 5 }],
  [OR_EMPTY + complex('<xs:attribute name="n" type="OrEmpty" use="required"/>'), '<r n=""/>', { n: null }],
  [complex('<xs:attribute name="n" fixed="5" use="required"/>'), '<r/>', 'missing'],
  [
    `<xs:attribute name="n" type="xs:int" default="1"/>${complex('<xs:attribute ref="n" default="2"/>')}`,
    '<r/>',
    { n: 2 },
  ],
  [simple(`<xs:union memberTypes="xs:int xs:boolean">${EMPTY}</xs:union>`), '<r>true</r>', true],
  [simple(`<xs:union memberTypes="xs:date">${EMPTY}</xs:union>`), '<r/>', ''],
  [simple(`<xs:union memberTypes="xs:int">${EMPTY.replace('""', '"a"')}</xs:union>`), '<r/>', 'invalid-value'],
  [restricted('QName', 'maxLength=1'), '<r>abc</r>', 'abc'],
  [restricted('string', 'pattern=a', 'pattern=b'), '<r>b</r>', 'b'],
  [restricted('int', 'minInclusive=3', 'maxInclusive=3'), '<r>3</r>', 3],
  [
    complex(`<xs:sequence><xs:element name="a" minOccurs="0" maxOccurs="0"/></xs:sequence>`),
    '<r><a/></r>',
    'unknown-name',
  ],
  [
    complex('<xs:sequence><xs:any namespace="##targetNamespace" processContents="skip"/></xs:sequence>'),
    '<r><p:a xmlns:p="q"/></r>',
    'missing',
  ],
  [complex('<xs:choice/>'), '<r/>', 'missing'],
])('%s reads %s', (content, xml, wanted) => {
  const { decode, validate } = codecFor('a.xsd', () => schemaWith(content));
  expect(validate(xml)[0]?.code ?? decode(xml).r).toEqual(wanted);
});

test('a file may be included twice, also by an absolute path', () => {
  const include = (path) => `<xs:include schemaLocation="${path}"/>`;
  const parts = {
    'a.xsd': include('/b.xsd') + include('/c.xsd'),
    '/b.xsd': include('c.xsd') + typed('int'),
    '/c.xsd': A,
  };
  const { decode } = codecFor('a.xsd', (file) => schemaWith(parts[file.replace('\\', '/')]));
  expect([decode('<a>1</a>'), decode('<r>2</r>')]).toEqual([{ a: 1 }, { r: 2 }]);
});

describe('the generated files', () => {
  const documented = (text) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;

  test.each([
    [typed('int'), 'export {};'],
    [complex(''), 'export type R = { [key: string]: never };'],
    ['<xs:complexType name="a-b"/><xs:complexType name="a.b"/>', /type AB = .*type AB2 = /s],
    [
      simple('<xs:list><xs:simpleType><xs:union memberTypes="xs:int xs:long xs:date"/></xs:simpleType></xs:list>'),
      /R = RMember\[\];|= number \| string;/,
    ],
    [simple('<xs:list itemType="xs:boolean"/>'), 'export type R = boolean[];'],
    [
      complex('<xs:sequence><xs:element name="a" type="xs:int" nillable="true" maxOccurs="2"/></xs:sequence>'),
      'a: (number | null)[];',
    ],
    [complex('<xs:attribute name="a" type="xs:int" default="5"/>'), '/** @default 5 */\n  a?: number;'],
    [complex('<xs:anyAttribute/>'), 'export type xs_anyAttribute = { [name: string]: string };'],
    [
      simple(
        `<xs:restriction base="xs:int"><xs:enumeration value="1">${documented('<b>one</b>')}</xs:enumeration></xs:restriction>`,
      ),
      '/** 1: one */\nexport type R = 1;',
    ],
    [
      complex(`<xs:attribute name="a">${documented('word '.repeat(30))}</xs:attribute>`),
      /Do not edit\.\n\nexport interface R \{\n {2}\/\*\*\n( {3}\* word.*\n){2} {3}\*\//,
    ],
    [documented('All of it.') + typed('int'), '// All of it.\n'],
  ])('of %s have the types %s', (content, types) => {
    expect(generated(content)['types.ts']).toMatch(types);
  });

  test('import the types only where a root has one, and name the other roots', () => {
    expect(generated(typed('int'))['index.ts']).not.toContain('import type * as types');
    expect(generated(A + complex(''))['index.ts']).toMatch(
      /import type \* as types.*\| \{ a: number; r\?: never \}\n {2}\| \{ r: types\.R; a\?: never \};/s,
    );
    expect(generated('')['index.ts']).toContain('export type RootDocument = never;');
  });

  test("state a list's bounds, defaults and alternatives in the JSON Schema", () => {
    const list = (name, least) => `<xs:element name="${name}" type="xs:int" minOccurs="${least}" maxOccurs="3"/>`;
    const choice = `<xs:choice minOccurs="0">${list('c', 1)}${list('d', 2)}</xs:choice>`;
    const attributes =
      '<xs:attribute name="m" type="xs:int" default="5"/><xs:attribute name="n" type="xs:NMTOKENS" default="a"/>';
    const files = generated(complex(`<xs:sequence>${list('a', 0)}${list('b', 1)}${choice}</xs:sequence>${attributes}`));
    const { allOf, definitions } = JSON.parse(files['a.schema.json']);
    const ints = { type: 'array', items: { $ref: '#/definitions/xs_int' }, maxItems: 3 };
    expect(allOf).toEqual([{ $ref: '#/definitions/R' }]);
    expect(definitions.R).toEqual({
      type: 'object',
      properties: {
        m: { default: 5, $ref: '#/definitions/xs_int' },
        n: { $ref: '#/definitions/xs_NMTOKENS' },
        a: ints,
        b: { ...ints, minItems: 1 },
        c: ints,
        d: { ...ints, minItems: 2 },
      },
      required: ['b'],
      additionalProperties: false,
      allOf: [{ dependencies: { c: { properties: { d: false } } } }],
    });
    expect(JSON.parse(generated('')['a.schema.json'])).not.toHaveProperty('allOf');
  });

  test('of the built-in schema tell an attribute from an element, for the compiler to check paths by', () => {
    const xsd = schemaWith(complex(`<xs:all>${A}<xs:element ref="r" minOccurs="0"/></xs:all><xs:attribute name="k"/>`));
    const files = generate('a.xsd', () => xsd, { builtIn: { runtime: '.', root: 'r' } });
    expect(files['names.ts']).toContain(
      'export interface Roots {\n  r: InR;\n}\n\ninterface InR {\n  "@k": unknown;\n  a: unknown;\n  r: InR;\n}\n',
    );
    expect(files).not.toHaveProperty(['index.ts']);
  });

  test('have a table with one line for each entry that holds no others', () => {
    expect(generated(simple('<xs:list itemType="xs:int"/>'))['table.ts']).toContain(`  roots: [
    { name: "r", type: "r" },
  ],
  attributes: [],
  types: [
    { name: "r", kind: "list", whiteSpace: "collapse", nullable: false, members: ["xs:int"] },`);
  });
});

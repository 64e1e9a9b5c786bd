import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { codecFor, complex, restricted, schemaWith, simple, typed, XSI } from '../support/schemas.js';

const [A, B] = ['a', 'b'].map((name) => `<xs:element name="${name}" type="xs:int"/>`);
const N = '<xs:attribute name="n" type="xs:int"/>';
const BASE = `<xs:complexType name="Base"><xs:sequence>${A}</xs:sequence>${N}</xs:complexType>`;
const extension = `<xs:complexContent><xs:extension base="Base"><xs:sequence>${B}</xs:sequence></xs:extension></xs:complexContent>`;
const kept = (name, nodes, attributes = {}) => ({ name, attributes, nodes });

// A schema; a valid document, or the content of one, and its value; then invalid ones.
test.each([
  [typed('date'), '2008-02-29Z', '2008-02-29Z', '2009-02-29', '1900-02-29', '2009-04-31', '0000-01-01'],
  [
    typed('dateTime'),
    '2009-02-28T18:30:00.5+01:00',
    '2009-02-28T18:30:00.5+01:00',
    '2009-02-28T25:00:00',
    '2009-02-28',
  ],
  [typed('duration'), 'P1DT2H', 'P1DT2H', 'P', 'P1DT', 'P1H'],
  [typed('gMonthDay'), '--02-29', '--02-29', '--02-30'],
  [typed('hexBinary'), '0fB7', '0fB7', '0fB', 'xy'],
  [typed('base64Binary'), 'QX No', 'QX No', 'QXN', 'QR=='],
  [typed('NCName'), ' été ', 'été', 'a:b', '1a'],
  [typed('NMTOKENS'), ' a  1 ', ['a', '1'], 'a ?'],
  [typed('int', 'fixed="7"'), '', 7, '8'],
  [
    typed('int', 'nillable="true"'),
    `<r ${XSI} i:nil="true"/>`,
    null,
    `<r ${XSI} i:nil="true">1</r>`,
    `<r ${XSI} i:nil="no">1</r>`,
    '',
  ],
  [
    typed('int'),
    `<r ${XSI} i:noNamespaceSchemaLocation="a">1</r>`,
    1,
    `<r ${XSI} i:nil="true">1</r>`,
    '<r xmlns:xsi="a" xsi:schemaLocation="a">1</r>',
  ],
  [restricted('decimal', 'totalDigits=3', 'fractionDigits=1'), '012.50', 12.5, '1.25', '1234'],
  [restricted('int', 'pattern=\\d{2}'), '12', 12, '1', '+12'],
  [restricted('string', 'whiteSpace=collapse', 'length=3'), ' a  b ', 'a b', 'ab'],
  [restricted('string', 'pattern=\\i[a-z-[aeiou]]+[^\\d\\s]'), '_xy!', '_xy!', '_xa!', '_xy1', '1xy!'],
  [restricted('hexBinary', 'maxLength=1'), '0F', '0F', '0F0F'],
  [restricted('date', 'minExclusive=2008-11-13'), '2008-11-14', '2008-11-14', '2008-11-13'],
  [
    restricted('dateTime', 'enumeration=2009-01-01T12:00:00Z'),
    '2009-01-01T13:00:00+01:00',
    '2009-01-01T13:00:00+01:00',
    '2009-01-01T13:00:00Z',
  ],
  [restricted('duration', 'maxInclusive=P1M'), 'P27D', 'P27D', 'P32D'],
  [simple('<xs:list itemType="xs:byte"/>'), '1  -2', [1, -2], '1 200', '1 x'],
  [simple('<xs:union memberTypes="xs:byte xs:date"/>'), ' 7', 7, '200', 'x'],
  ['<xs:element name="r"/>', ' text ', ' text '],
  [
    `<xs:element name="r"/>${A}`,
    '<r b="c">x <a>1</a>\n<i/></r>',
    kept('r', ['x ', kept('a', ['1']), '\n', kept('i', [])], { b: 'c' }),
    '<b><a>x</a></b>',
  ],
  [complex('<xs:attribute name="a"/>'), '<r a="007"/>', { a: '007' }, '<r b="1"/>'],
  [
    complex('<xs:attribute name="a" fixed="x"/><xs:attribute name="b" use="prohibited"/>'),
    '',
    { a: 'x' },
    '<r a="y"/>',
    '<r b="1"/>',
  ],
  [
    complex(`<xs:sequence>${A}<xs:any processContents="skip" maxOccurs="2"/></xs:sequence>`),
    '<r xmlns:p="q"><a>1</a><a>x</a><p:b/></r>',
    { a: 1, $any: [kept('a', ['x']), kept('p:b', [], { 'xmlns:p': 'q' })] },
    '<a>1</a>',
    '<a>1</a><b/><b/><b/>',
  ],
  [
    complex(`<xs:sequence><xs:any processContents="skip"/>${A}</xs:sequence>`),
    '<a>x</a><a>1</a>',
    { $any: kept('a', ['x']), a: 1 },
    '<a>1</a>',
  ],
  [
    `${complex('<xs:sequence><xs:any/></xs:sequence>')}${A}`,
    '<a>1</a>',
    { $any: kept('a', ['1']) },
    '<a>x</a>',
    '<b/>',
  ],
  [
    `${complex('<xs:anyAttribute namespace="##local" processContents="lax"/>')}${N}`,
    '<r n="1" m="x"/>',
    { $anyAttributes: { n: '1', m: 'x' } },
    '<r n="x"/>',
    '<r xmlns:p="q" p:m="x"/>',
  ],
  [BASE + complex(extension), '<r n="3"><a>1</a><b>2</b></r>', { n: 3, a: 1, b: 2 }, '<b>2</b><a>1</a>', '<b>2</b>'],
  [
    `${BASE}<xs:complexType name="More">${extension}</xs:complexType><xs:element name="r" type="Base"/>`,
    `<r ${XSI} i:type="More"><a>1</a><b>2</b></r>`,
    { $type: 'More', a: 1, b: 2 },
    `<r ${XSI} i:type="More"><a>1</a></r>`,
    '<a>1</a><b>2</b>',
  ],
  [
    `${BASE}<xs:element name="r" type="Base" nillable="true"/>`,
    `<r ${XSI} i:nil="1" n="3"/>`,
    { $nil: true, n: 3 },
    `<r ${XSI} i:nil="1" n="x"/>`,
    '',
  ],
  [
    `<xs:complexType name="Text"><xs:simpleContent><xs:extension base="xs:int">${N}</xs:extension></xs:simpleContent></xs:complexType>
    ${complex('<xs:simpleContent><xs:restriction base="Text"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleContent>')}`,
    '<r n="1">5</r>',
    { value: 5, n: 1 },
    '6',
  ],
  [
    `<xs:element name="r"><xs:complexType mixed="true">${N}</xs:complexType></xs:element>`,
    '<r n="1">a</r>',
    { value: 'a', n: 1 },
    '<a/>',
  ],
  [
    `<xs:element name="r" xmlns:m="urn:m" m:IsDataSet="true"><xs:annotation><xs:appinfo><m:a/></xs:appinfo></xs:annotation>
      <xs:complexType mixed="false"><xs:choice minOccurs="0" maxOccurs="unbounded">${A}<xs:sequence>${B}</xs:sequence></xs:choice></xs:complexType>
    </xs:element>`,
    '<b>2</b><a>1</a>',
    { a: [1], b: [2], $order: ['b', 'a'] },
    '<c/>',
  ],
  [
    complex('<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:IDREF"/>'),
    '<r a="x" b="x"/>',
    { a: 'x', b: 'x' },
    '<r a="1"/>',
  ],
])('%s', (content, valid, value, ...invalid) => {
  const file = join(folderWith({ 'a.xsd': schemaWith(content) }), 'a.xsd');
  const { decode, encode, validate } = codecFor(file, readFileSync);
  const isValid = libxml2With(file);
  const documents = [valid, ...invalid].map((xml) => (/^<r[ >]/.test(xml) ? xml : `<r>${xml}</r>`));
  const verdicts = documents.map((_, at) => at === 0);
  expect(documents.map(isValid)).toEqual(verdicts);
  expect(documents.map((xml) => validate(xml).length === 0)).toEqual(verdicts);
  expect(decode(documents[0])).toEqual({ r: value });
  expect([isValid(encode({ r: value })), decode(encode({ r: value }))]).toEqual([true, { r: value }]);
});

test('an ID occurs once, and each IDREF names one', () => {
  const ids = '<xs:element name="a" type="xs:ID" maxOccurs="9"/><xs:element name="b" type="xs:IDREFS"/>';
  const { validate } = codecFor('a.xsd', () => schemaWith(complex(`<xs:sequence>${ids}</xs:sequence>`)));
  expect(validate('<r><a>x</a><a>x</a><b>x y</b></r>').map(({ message }) => message)).toEqual([
    'r/a has the ID "x" again; expected each ID once',
    'r/b is "y"; expected an ID of the document',
  ]);
});

test.each([
  [simple('<xs:list itemType="xs:token"/>'), { r: ['a b'] }, 'one word each'],
  [restricted('int', 'pattern=\\d{3}'), { r: 1234 }, 'matches \\d{3}, and no such spelling was found'],
  [typed('QName'), { r: 'g:thing' }, 'keeps none of a prefix'],
  [
    simple('<xs:list><xs:simpleType><xs:union memberTypes="xs:int xs:QName"/></xs:simpleType></xs:list>'),
    { r: [1, 'g:a'] },
    'prefix',
  ],
  [typed('ENTITY'), { r: 'a' }, 'entity'],
  [typed('IDREF'), { r: 'a' }, 'an ID of the document'],
  [
    complex('<xs:sequence><xs:element name="a" type="xs:ID" maxOccurs="2"/></xs:sequence>'),
    { r: { a: ['x', 'x'] } },
    'each ID once',
  ],
  [complex('<xs:sequence><xs:any/></xs:sequence>'), { r: { $any: kept('a', []) } }, 'no global declaration'],
  ['<xs:element name="r"/>', { r: kept('r', [kept('a b', [])]) }, 'XML name'],
  [typed('int'), { s: 1 }, 'expected exactly one of r'],
])('encode refuses what %s would not read back', (content, document, words) => {
  expect(thrownBy(() => codecFor('a.xsd', () => schemaWith(content)).encode(document)).message).toContain(words);
});

test.each([
  [restricted('decimal', 'pattern=[0-9]+\\.[0-9]{2}'), '3.00', '3.50', '0.05'],
  [restricted('decimal', 'pattern=[+\\-]\\.[0-9]+'), '+.5', '-.25'],
  [restricted('int', 'pattern=-?[0-9]{5}'), '00042', '-00007', '00000'],
  [restricted('boolean', 'pattern=[01]'), '0', '1'],
  [restricted('double', 'pattern=\\d\\.\\d{2}E-?\\d'), '1.50E3', '2.00E-1'],
  [
    simple(
      '<xs:list><xs:simpleType><xs:restriction base="xs:int"><xs:pattern value="\\d\\d"/></xs:restriction></xs:simpleType></xs:list>',
    ),
    '01 20',
  ],
  [typed('decimal', 'fixed="4.0"'), '4.0'],
  [typed('token', 'default="a"'), ' '],
  [typed('QName'), 'thing', 'xml:lang'],
])('what %s decodes is written in a spelling that fits', (content, ...texts) => {
  const file = join(folderWith({ 'a.xsd': schemaWith(content) }), 'a.xsd');
  const { decode, encode } = codecFor(file, readFileSync);
  const isValid = libxml2With(file);
  for (const xml of texts.map((text) => `<r>${text}</r>`)) {
    expect([isValid(xml), encode(decode(xml)).split('\n')[1]]).toEqual([true, xml]);
  }
});

describe('the awkward schemas', () => {
  const CASES = 'fixtures/cases/schemas';
  const read = (name) => codecFor(join(CASES, name, 'schema.xsd'), readFileSync);
  const documentsOf = (name) => xmlFilesIn(join(CASES, name)).map((file) => readFileSync(file));

  test.each(readdirSync(CASES).filter((name) => name.startsWith('invalid-')))('%s is refused', (name) => {
    expect(() => read(name)).toThrow(/schema\.xsd:\d+: /);
  });

  test.each([
    ['clash-constructor', [{ constructor__: 1, constructor_: 2 }]],
    [
      'clash-element-and-attribute',
      [
        { '@code': 1, code: 'ash' },
        { '@code': 1, code: '007' },
      ],
    ],
    ['repeated-sequence-of-a-choice', [{ a: [1, 3], b: [2], $order: ['a', 'b', 'a'] }]],
    ['root-default', [12]],
  ])('%s is decoded', (name, values) => {
    expect(documentsOf(name).map((xml) => read(name).decode(xml, { strict: true }).r)).toEqual(values);
  });

  test.each([
    ['decimal-rounded', 'without rounding'],
    ['empty-choice', 'xs:choice that has none'],
  ])('%s gives no value', (name, words) => {
    for (const xml of documentsOf(name)) expect(thrownBy(() => read(name).decode(xml)).message).toContain(words);
  });
});

test.each(['2.7999999999999998', '75.88333333333334', '1.500000000000000000000', '9007199254740992'])(
  'the long decimal %s is held exactly enough',
  (text) => {
    expect(codecFor('a.xsd', () => schemaWith(typed('decimal'))).decode(`<r>${text}</r>`)).toEqual({ r: Number(text) });
  },
);

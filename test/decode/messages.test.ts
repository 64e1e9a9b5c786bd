import { expect, test } from 'vitest';
import { thrownBy } from '../support/documents.js';
import { codecFor, complex, restricted, schemaWith, simple, typed, XSI } from '../support/schemas.js';

const codecOf = (content) => codecFor('a.xsd', () => schemaWith(content));
const messagesOf = (content, xml) =>
  codecOf(content)
    .validate(xml)
    .map(({ message }) => message);
const int = (name, rest = '') => `<xs:element name="${name}" type="xs:int" ${rest}/>`;
const sequence = (content) => complex(`<xs:sequence>${content}</xs:sequence>`);
const listOf = (facet, base = 'int') =>
  `<xs:list><xs:simpleType><xs:restriction base="xs:${base}">${facet}</xs:restriction></xs:simpleType></xs:list>`;

const N = '<xs:attribute name="n" type="xs:int"/>';
const DERIVED = `<xs:element name="r" type="Base"/><xs:complexType name="Base"/>
  <xs:complexType name="More"><xs:complexContent><xs:extension base="Base">${N}</xs:extension></xs:complexContent></xs:complexType>`;
const WHOLE = 'a whole number such as 1286';

test.each([
  [typed('int', 'nillable="true"'), `<r ${XSI} i:nil="maybe">1</r>`, 'r/@i:nil is "maybe"; expected true or false'],
  ['<xs:element name="r" nillable="true"/>', `<r ${XSI} i:nil="true">1</r>`, 'r is nil; expected no content'],
  [DERIVED, `<r ${XSI} i:type="Other"/>`, /^r\/@i:type is "Other"; xsi:type is read only where/],
  [DERIVED, `<r ${XSI} i:type="More" n="x"/>`, `r/@n is "x"; expected ${WHOLE}`],
  [sequence(int('a', 'nillable="true"')), '<r><a>x</a></r>', `r/a is "x"; expected ${WHOLE}`],
  [complex(N), `<r ${XSI} i:other="1"/>`, /^r\/@i:other is not in the schema/],
  [complex(N), '<r xmlns="urn:a"/>', /^r\/@xmlns is not in the schema/],
  [complex(N), '<r N="1"/>', 'r/@N is in the wrong case; expected n'],
  [complex('<xs:anyAttribute/>'), '<r a="1"/>', 'r/@a has no global declaration, which its strict wildcard requires'],
  [typed('string'), '<r>a<b/>c</r>', /^r holds markup/, /^r\/b is not in the schema/],
  [typed('string'), '<r>a<b/> </r>', /^r\/b is not in the schema/],
  [complex(N), '<r n="1" N="2"/>', /^r\/@N is in the wrong case/, 'r/@N occurs again; expected it once'],
  [typed('int'), '<r>1.5</r>', `r is "1.5"; expected ${WHOLE}`],
  [restricted('int', 'pattern=\\d'), '<r>x</r>', 'r is "x"; expected text that matches \\d'],
  [simple('<xs:union memberTypes="xs:int xs:date"/>'), '<r>x</r>', 'r is "x"; expected a value of xs:int or xs:date'],
  [
    simple('<xs:list itemType="xs:int"/>'),
    '<r>1 x</r>',
    `r is "1 x"; expected entries that are parted by spaces, and in place of "x" ${WHOLE}`,
  ],
  [
    simple(listOf('<xs:totalDigits value="1"/>')),
    '<r>1 22</r>',
    'r is "1 22"; expected entries that are parted by spaces, and in place of "22" at most 1 digit',
  ],
  [
    restricted('date', 'enumeration=2009-01-01'),
    '<r>2009-01-02</r>',
    'r is "2009-01-02"; expected one of "2009-01-01"',
  ],
  [
    restricted('date', 'minInclusive=2009-01-02'),
    '<r>2009-01-01</r>',
    'r is "2009-01-01"; expected at least 2009-01-02',
  ],
  [restricted('date', 'minExclusive=2009-01-02'), '<r>soon</r>', 'r is "soon"; expected a date such as 2009-02-28'],
  [restricted('duration', 'minExclusive=P1D'), '<r>long</r>', 'r is "long"; expected a duration such as P1DT2H'],
  [restricted('hexBinary', 'minLength=2'), '<r>00</r>', 'r is "00"; expected at least 2 bytes'],
  [restricted('decimal', 'fractionDigits=1'), '<r>1.55</r>', 'r is "1.55"; expected at most 1 digit after the point'],
  [typed('int'), '<r></s>', 'the closing tag is </s>; expected </r>, for the <r> on line 1'],
  [typed('int'), '<s/>', 'the root element is <s>; expected one of <r>'],
  ['', '<s/>', 'the root element is <s>; expected one of the global elements, but the schema has none'],
])('under %s, %s is told its fault and no other', (content, xml, ...wanted) => {
  const matchers = wanted.map((words) => (typeof words === 'string' ? words : expect.stringMatching(words)));
  expect(messagesOf(content, xml)).toEqual(matchers);
});

test('each of two things that an element lacks is named', () => {
  expect(messagesOf(sequence(int('a') + int('b')), '<r/>')).toEqual(['r lacks <a>', 'r lacks <b>']);
});

test('a value in the wrong case is still checked', () => {
  expect(messagesOf(sequence(int('a')), '<r><A>x</A></r>')).toEqual([
    'r/A is in the wrong case; expected a',
    `r/A is "x"; expected ${WHOLE}`,
  ]);
});

test('a value too long for its pattern is past a limit', () => {
  expect(messagesOf(restricted('string', 'pattern=(a|b+)*'), `<r>${'ab'.repeat(5_000_000)}</r>`)).toEqual([
    'a value is too long to be checked against its pattern',
  ]);
});

test.each([
  ['abcd', 'abxy', true],
  ['abc', 'axy', false],
  ['abcd', 'abcdxyz', false],
  ['x', 'a', false],
  ['abcd', 'abxy abcx abyx', 'abcx'],
  ['abcd', 'abcx abcy', 'abcx'],
])('for <%s> among %s, the hint is %s', (name, known, hint) => {
  const content = sequence(known.replace(/\w+/g, (each) => int(each, 'minOccurs="0"')));
  const [message] = messagesOf(content, `<r><${name}/></r>`);
  expect(/did you mean (\w+)/.exec(message)?.[1] ?? false).toBe(hint === true ? known : hint);
});

const kept = (nodes, attributes = {}) => ({ name: 'r', attributes, nodes });
const TEXT = `<xs:simpleContent><xs:extension base="xs:int">${N}</xs:extension></xs:simpleContent>`;

test.each([
  [typed('int'), null, `/r is null; expected ${WHOLE}`],
  [typed('int'), 1.5, `/r is 1.5; expected ${WHOLE}`],
  [typed('int'), {}, `/r is an object; expected ${WHOLE}`],
  [typed('decimal'), true, '/r is true; expected a number such as 3.6'],
  [complex(TEXT), 5, '/r is 5; expected an object'],
  [sequence(int('a', 'maxOccurs="2"')), { a: 1 }, '/r/a is 1; expected an array'],
  [sequence(int('a', 'maxOccurs="2"')), { a: [1, 2, 3] }, '/r/a is an array; expected an array of another length'],
  [restricted('string', 'maxLength=1'), 'ab', '/r is "ab"; expected at most 1 characters'],
  [restricted('date', 'minInclusive=2009-01-02'), '2009-01-01', '/r is "2009-01-01"; expected at least 2009-01-02'],
  [
    complex(`${N}<xs:anyAttribute processContents="skip"/>`),
    { n: 1, $anyAttributes: { n: '2' } },
    '/r has the attribute n twice',
  ],
  [
    complex(
      `<xs:choice minOccurs="0" maxOccurs="unbounded">${int('a')}<xs:any namespace="##other" processContents="skip"/></xs:choice>`,
    ),
    { $any: [{ name: 'a', attributes: {}, nodes: ['1'] }] },
    /^\/r\/\*\[1\] is .*would read back as another field$/,
  ],
])('under %s, encode tells the fault of %j', (content, r, words) => {
  const message = typeof words === 'string' ? words : expect.stringMatching(words);
  expect(thrownBy(() => codecOf(content).encode({ r })).issues).toMatchObject([{ message }]);
});

test('encode writes 64 levels, with text in the last, and refuses 65', () => {
  const nested = (levels, inner) => (levels === 1 ? inner(['text']) : inner([nested(levels - 1, inner)]));
  const mixed = ([entry]) => (typeof entry === 'string' ? { $text: [entry] } : { r: entry });
  const recursive = complex('<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence>');
  for (const [content, inner] of [
    ['<xs:element name="r"/>', kept],
    [recursive.replace('Type>', 'Type mixed="true">'), mixed],
  ]) {
    const { encode } = codecOf(content);
    expect(encode({ r: nested(64, inner) })).toContain(`${'<r>'.repeat(64)}text`);
    expect(thrownBy(() => encode({ r: nested(65, inner) })).code).toBe('limit');
  }
});

/** An object whose values are getters of its class, and so are not enumerable. */
function withGetters(values) {
  const getters = Object.entries(values).map(([key, value]) => [key, { get: () => value }]);
  return Object.create(Object.defineProperties({}, Object.fromEntries(getters)));
}

test.each([
  [complex(TEXT), { value: 1, n: 2 }, '<r n="2">1</r>'],
  ['<xs:element name="r"/>', kept([withGetters(kept(['a']))], { n: '1' }), '<r n="1"><r>a</r></r>'],
  [
    complex(`<xs:choice maxOccurs="unbounded">${int('a')}${int('b')}</xs:choice>`),
    { a: [1], b: [2], $order: ['b', 'a'] },
    '<r>\n  <b>2</b>\n  <a>1</a>\n</r>',
  ],
])("under %s, encode reads a class's getters", (content, values, xml) => {
  expect(codecOf(content).encode({ r: withGetters(values) })).toContain(`\n${xml}\n`);
});

test.each([
  [complex('<xs:anyAttribute processContents="skip"/>'), '<r xmlns:p="p"/>', {}],
  [
    complex('<xs:anyAttribute processContents="skip"/>'),
    `<r ${XSI} i:schemaLocation="a b" xml:lang="en"/>`,
    { $anyAttributes: { 'xml:lang': 'en' } },
  ],
  [complex(N), '<r xmlns=""/>', {}],
  ['<xs:element name="r"/>', '<r n="1"/>', kept([], { n: '1' })],
  ['<xs:element name="r"/>', '<r>\n <r/></r>', kept(['\n ', kept([])])],
  [
    sequence(`<xs:any processContents="skip"/>${int('a')}`),
    '<r><a/><a>1</a></r>',
    { $any: { ...kept([]), name: 'a' }, a: 1 },
  ],
  [
    sequence(`<xs:any processContents="skip"/>${int('a')}${int('b')}`),
    '<r><a/><a>1</a><b>2</b></r>',
    { $any: { ...kept([]), name: 'a' }, a: 1, b: 2 },
  ],
  [typed('int'), '<r>-0</r>', 0],
])('under %s, %s is decoded', (content, xml, r) => {
  expect(codecOf(content).decode(xml, { strict: true })).toStrictEqual({ r });
});

test("a decoder's validate gives the fault of a document that is not well-formed, and the issues of a line in order", () => {
  const { validate } = codecOf(sequence(int('a')));
  expect(validate('<r><a>1</r>')).toMatchObject([{ code: 'malformed' }]);
  expect(validate('<r><a>x</a></r> note').map(({ column }) => column)).toEqual([4, 17]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { momentsOf } from '../../src/decode/moments.js';
import { folderWith } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { codecFor, complex, restricted, schemaWith, simple, typed, XSI } from '../support/schemas.js';

/** Both we and libxml2 accept the first documents, or contents of one, and reject the others. */
function expectVerdicts(content, valid, invalid) {
  const file = join(folderWith({ 'a.xsd': schemaWith(content) }), 'a.xsd');
  const { validate } = codecFor(file, readFileSync);
  const isValid = libxml2With(file);
  const toDocument = (xml) => (/^<r[ >/]/.test(xml) ? xml : `<r>${xml}</r>`);
  const all = [...valid, ...invalid];
  expect(all.filter((xml) => isValid(toDocument(xml)))).toEqual(valid);
  expect(all.filter((xml) => validate(toDocument(xml)).length === 0)).toEqual(valid);
}

test.each([
  ['byte', [-128, 127], [-129, 128]],
  ['short', [-32768, 32767], [-32769, 32768]],
  ['int', [-2147483648, 2147483647], [-2147483649, 2147483648]],
  ['unsignedByte', [0, 255], [-1, 256]],
  ['unsignedShort', [0, 65535], [-1, 65536]],
  ['unsignedInt', [0, 4294967295], [-1, 4294967296]],
  ['unsignedLong', [0, 9007199254740991], [-1]],
  ['long', [-9007199254740991, 9007199254740991], [1.5]],
  ['integer', [-9007199254740991, 9007199254740991], [1.5]],
  ['nonNegativeInteger', [0], [-1]],
  ['positiveInteger', [1], [0]],
  ['nonPositiveInteger', [0], [1]],
  ['negativeInteger', [-1], [0]],
  ['boolean', [0, 1, true, false], [2, 'True', '']],
  ['decimal', ['.5', '5.', '+5'], ['.', '1e2']],
  ['double', ['1e2', '-1.5E-2'], ['e2', '1,5']],
  ['time', ['23:59:59', '24:00:00', '00:00:00+14:00'], ['23:60:00', '23:59:60', '24:00:01', '00:00:00+14:01']],
  ['date', ['2000-02-29', '2009-12-31', '2009-04-30'], ['2100-02-29', '2009-13-01', '2009-01-32', '2009-00-01']],
  ['gDay', ['---01', '---31'], ['---00', '---32']],
  ['language', ['abcdefgh'], ['abcdefghi']],
])('xs:%s ends where it should', (type, valid, invalid) => {
  expectVerdicts(typed(type), valid, invalid);
});

test.each(['long', 'integer', 'unsignedLong'])('xs:%s stops where numbers would be rounded', (type) => {
  const { validate } = codecFor('a.xsd', () => schemaWith(typed(type)));
  expect(validate('<r>9007199254740992</r>')).toMatchObject([{ message: expect.stringContaining('9007199254740991') }]);
});

test.each([
  ['int minInclusive=2 maxInclusive=4', [2, 4], [1, 5]],
  ['int minExclusive=2 maxExclusive=5', [3, 4], [2, 5]],
  ['date minInclusive=2009-01-02 maxInclusive=2009-01-04', ['2009-01-02', '2009-01-04'], ['2009-01-01', '2009-01-05']],
  ['date minExclusive=2009-01-02 maxExclusive=2009-01-04', ['2009-01-03'], ['2009-01-02', '2009-01-04']],
  ['dateTime maxInclusive=2009-01-01T12:00:00Z', ['2009-01-01T06:30:00-05:30'], ['2009-01-01T06:31:00-05:30']],
  ['time maxExclusive=12:00:30', ['12:00:29.5'], ['12:00:30', '12:00:31']],
  ['date minExclusive=1999-12-31 maxExclusive=2400-01-01', ['2000-01-01', '2399-12-31'], ['1999-06-01', '2400-01-02']],
  ['dateTime maxInclusive=2009-02-28T23:00:00Z', ['2009-03-01T00:30:00+02:00'], ['2009-03-01T01:30:00+02:00']],
  ['dateTime maxInclusive=2009-01-02T12:00:00Z', ['2009-01-01T12:00:00'], ['2009-01-03T12:00:00']],
  ['duration minExclusive=P11M maxInclusive=P2Y', ['P1Y', 'P24M', 'P400D'], ['P11M', 'P3Y', '-P1Y']],
  ['gYear minInclusive=300000', ['300000', '300001'], ['299999']],
  ['duration minInclusive=P30D', ['P2M', 'PT720H'], ['P1M', 'P29D']],
  ['hexBinary enumeration=0FB7', ['0fb7'], ['0fb8']],
  ['base64Binary enumeration=QXNo', ['Q X No'], ['QXNp']],
  ['string minLength=2 maxLength=3', ['ab', '🗡🗡🗡'], ['a', 'abcd']],
  ['string length=2', ['ab'], ['a', 'abc']],
  ['NMTOKENS minLength=2 maxLength=3', ['a b', 'a b c'], ['a', 'a b c d']],
  ['hexBinary minLength=2 maxLength=3', ['0000', '000000'], ['00', '00000000']],
  ['base64Binary minLength=2 maxLength=3', ['QXM=', 'QXNo'], ['QQ==', 'QXNoZQ==']],
  ['decimal totalDigits=3', ['999', '9.99'], ['1000', '9.999']],
  ['decimal fractionDigits=1', ['1.5', '1.50'], ['1.55']],
])('the facets of %s hold on both sides', (facets, valid, invalid) => {
  expectVerdicts(restricted(...facets.split(' ')), valid, invalid);
});

test('a time in an enumeration is the same moment in any zone, and never one without a zone', () => {
  const sameMoment = ['2009-01-01T12:00:00Z', '2009-01-01T17:30:00+05:30', '2009-01-01T06:30:00-05:30'];
  const others = ['2009-01-01T12:00:00', '2009-01-01T06:30:00+05:30', '2009-01-01T17:30:00-05:30'];
  expectVerdicts(restricted('dateTime', 'enumeration=2009-01-01T12:00:00Z'), sameMoment, others);
});

test.each([
  ['12:00:00Z', 0, false],
  ['12:00:00+05:30', -19_800, false],
  ['12:00:00-00:01', 60, false],
  ['12:00:00', 0, true],
])('%s is %i seconds after noon in UTC; that it is local is %s', (time, after, isLocal) => {
  const [noon] = momentsOf('12:00:00+00:00', 'time').seconds;
  expect(momentsOf(time, 'time')).toEqual({ seconds: [noon + after], isLocal });
});

test('a time without a zone is within a bound only if it is so in every zone', () => {
  const { validate } = codecFor('a.xsd', () => schemaWith(restricted('dateTime', 'maxInclusive=2009-01-02T12:00:00Z')));
  const counts = ['2009-01-01T21:59:00', '2009-01-02T11:00:00'].map((time) => validate(`<r>${time}</r>`).length);
  expect(counts).toEqual([0, 1]);
});

test.each([
  ['<xs:list itemType="xs:date"/>', '2009-01-01Z 2009-01-02Z', ['2009-01-01+00:00  2009-01-02Z'], ['2009-01-01Z']],
  ['<xs:union memberTypes="xs:hexBinary xs:token"/>', '0FB7', ['0fb7'], ['0fb8']],
])('an enumeration of %s goes by values, not by spellings', (base, value, valid, invalid) => {
  const restriction = `<xs:restriction><xs:simpleType>${base}</xs:simpleType><xs:enumeration value="${value}"/></xs:restriction>`;
  expectVerdicts(simple(restriction), valid, invalid);
});

const times = (...counts) => counts.map((count) => '<a>1</a>'.repeat(count));
const a = (occurs = '') => `<xs:element name="a" type="xs:int" ${occurs}/>`;

test.each([
  [`<xs:sequence>${a('minOccurs="2" maxOccurs="3"')}</xs:sequence>`, times(2, 3), times(0, 1, 4)],
  [`<xs:sequence maxOccurs="3">${a('maxOccurs="2"')}</xs:sequence>`, times(1, 6), times(0, 7)],
  [`<xs:sequence minOccurs="2" maxOccurs="3">${a()}</xs:sequence>`, times(2, 3), times(1, 4)],
  [`<xs:sequence minOccurs="2" maxOccurs="2">${a('minOccurs="0"')}</xs:sequence>`, times(0, 1, 2), times(3)],
  [`<xs:sequence minOccurs="0">${a('minOccurs="2" maxOccurs="2"')}</xs:sequence>`, times(0, 2), times(1, 3)],
])('%s counts rightly', (group, valid, invalid) => {
  expectVerdicts(complex(group), valid, invalid);
});

const extending = (name, base, content = '') =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}">${content}</xs:extension></xs:complexContent></xs:complexType>`;
const anyAttribute = (namespace) => `<xs:anyAttribute namespace="${namespace}" processContents="skip"/>`;
const withAttributes = (...names) => names.map((name) => `<r xmlns:p="p" xmlns:q="q" ${name}="1"/>`);

test.each([
  ['p', undefined, ['p:a'], ['q:a', 'a']],
  [undefined, 'p', ['p:a'], ['q:a', 'a']],
  ['p', '##local', ['p:a', 'a'], ['q:a']],
  ['##other', 'p', ['p:a', 'q:a'], ['a']],
])('a base that lets in the attributes of %s, extended by those of %s', (base, own, valid, invalid) => {
  const types = `<xs:complexType name="Base">${base ? anyAttribute(base) : ''}</xs:complexType>${extending('More', 'Base', own && anyAttribute(own))}`;
  expectVerdicts(`${types}<xs:element name="r" type="More"/>`, withAttributes(...valid), withAttributes(...invalid));
});

test('a type and its group of attributes let in only what both do', () => {
  const group = `<xs:attributeGroup name="G">${anyAttribute('p q')}</xs:attributeGroup>`;
  const content = complex(`<xs:attributeGroup ref="G"/>${anyAttribute('p ##local')}`);
  expectVerdicts(group + content, withAttributes('p:a'), withAttributes('q:a', 'a'));
});

test.each([
  ['', ['More', 'Most'], ['Other']],
  ['block="extension"', [], ['More', 'Most']],
  ['block="#all"', [], ['More']],
  ['block="restriction"', ['More'], []],
])('xsi:type with %j names a subtype at any remove, and nothing else', (block, valid, invalid) => {
  const types = `<xs:complexType name="Base"/><xs:complexType name="Other"/>${extending('More', 'Base')}${extending('Most', 'More')}`;
  const naming = (names) => names.map((name) => `<r ${XSI} i:type="${name}"/>`);
  expectVerdicts(`${types}<xs:element name="r" type="Base" ${block}/>`, naming(valid), naming(invalid));
});

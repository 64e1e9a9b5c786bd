import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, generate } from '../../src/codegen/generate.js';
import { encode } from '../../src/index.js';
import { seeded } from '../support/arbitraries.js';
import { thrownBy } from '../support/documents.js';
import { codecFor, schemaWith, XSI } from '../support/schemas.js';

const OPEN = schemaWith(`<xs:element name="r" type="R"/>
  <xs:complexType name="R">
    <xs:sequence>
      <xs:element name="part" type="Base" minOccurs="0" maxOccurs="3" nillable="true"/>
      <xs:element name="note" minOccurs="0"/>
      <xs:element name="sizes" minOccurs="0"><xs:simpleType><xs:list itemType="xs:byte"/></xs:simpleType></xs:element>
      <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="when"><xs:simpleType><xs:union memberTypes="xs:byte xs:date"/></xs:simpleType></xs:attribute>
    <xs:anyAttribute processContents="skip"/>
  </xs:complexType>
  <xs:complexType name="Base"><xs:attribute name="n" type="xs:int"/></xs:complexType>
  <xs:complexType name="More"><xs:complexContent><xs:extension base="Base"><xs:sequence>
    <xs:element name="box" minOccurs="0"><xs:complexType><xs:all><xs:element name="count" type="xs:int" minOccurs="0"/></xs:all></xs:complexType></xs:element>
  </xs:sequence></xs:extension></xs:complexContent></xs:complexType>`);
const open = codecFor('a.xsd', () => OPEN);
const kept = { name: 'a', attributes: { b: 'c' }, nodes: ['d'] };

test.each([
  [
    'a.xsd',
    () => OPEN,
    'R',
    {
      when: 7,
      $anyAttributes: { a: 'b' },
      part: [{ n: 1 }, { $type: 'More', box: { count: 2 } }, { $nil: true, n: 3 }],
      note: { ...kept, nodes: [kept] },
      sizes: [1, 2],
      $any: kept,
    },
  ],
  [
    'test/codegen/library.xsd',
    readFileSync,
    'library',
    {
      opens: 9,
      closes: 18,
      shelf: [{ book: [{ title: 'Ash', author: ['a', 'b'], price: { value: 1, '@value': 'EUR' } }] }],
    },
  ],
])('the compiled validator of %s agrees with a stock ajv', (file, read, type, valid) => {
  const [, json] = Object.entries(generate(file, read)).find(([name]) => name.endsWith('.json'));
  const { definitions } = JSON.parse(json);
  const $ref = `#/definitions/${type[0].toUpperCase()}${type.slice(1)}`;
  const stock = new Ajv({ strict: false }).compile({ definitions, $ref });
  const ours = new Function(compile(file, read).validatorCode)().get(type);
  expect([stock(valid), ours(valid)]).toEqual([true, true]);

  const containersIn = (value) =>
    typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(containersIn)] : [];
  const junk = fc.constantFrom(null, 'x', 5, 1.5, 200, true, [], {}, [{}], ['a', 'b'], undefined);
  const verdicts = new Set();
  const property = fc.property(fc.nat(), fc.nat(), junk, (nthContainer, nthKey, value) => {
    const tree = JSON.parse(JSON.stringify(valid));
    const containers = containersIn(tree);
    const container = containers[nthContainer % containers.length];
    const keys = [...Object.keys(container), 'editor'];
    container[keys[nthKey % keys.length]] = value;
    const edited = JSON.parse(JSON.stringify(tree));
    verdicts.add(stock(edited));
    expect(ours(edited), JSON.stringify(edited)).toBe(stock(edited));
  });
  fc.assert(property, seeded(2000));
  expect(verdicts.size).toBe(2);
});

test('a kept attribute that is no text is refused', () => {
  expect(thrownBy(() => open.encode({ r: { $anyAttributes: { a: 5 } } })).code).toBe('invalid-value');
});

test('getters are validated, and written', () => {
  const pageWith = (id) => {
    class Tooltip {
      get id() {
        return id;
      }
      get label() {
        return 'no part of the tree';
      }
    }
    return { itemTooltips: { itemTooltip: [new Tooltip()] } };
  };
  expect(thrownBy(() => encode(pageWith('x'))).issues).toMatchObject([
    { path: '/page/itemTooltips/itemTooltip[1]/id' },
  ]);
  expect(encode(pageWith(7))).toContain('<id>7</id>');
});

test('messages follow xsi:type', () => {
  expect(thrownBy(() => open.encode({ r: { part: [{ $type: 'More', box: { count: 'x' } }] } })).issues).toMatchObject([
    { message: '/r/part[1]/box/count is "x"; expected a whole number such as 1286' },
  ]);
  expect(
    thrownBy(() => open.decode(`<r ${XSI}><part i:type="More"><box/><count>1</count></part></r>`)).message,
  ).toContain('<box> was closed early');
});

test("a schema's own words may look like ajv's code", () => {
  const xsd = schemaWith('<xs:element name="r" type="xs:string" fixed="a.concat(require(b))"/>');
  expect(codecFor('a.xsd', () => xsd).decode('<r/>')).toEqual({ r: 'a.concat(require(b))' });
});

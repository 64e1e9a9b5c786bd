import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { check } from '../../src/decode/check.js';
import { link } from '../../src/decode/schema.js';
import { buildTree } from '../../src/xml/build-tree.js';
import { seeded } from '../support/arbitraries.js';
import { edited } from '../support/edits.js';
import { folderWith } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';

const SCHEMA = 'test/codegen/library.xsd';
const files = generate(SCHEMA, readFileSync);
const load = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
const { table } = await load(transformSync(files['table.ts'], { loader: 'ts' }).code);
const { validators } = await load(files['validator.js']);
const read = (xml) => check(buildTree(xml), link(table).find('library'), validators.get('library'));

const LIBRARY = `<library><shelf>
  <book code="12-$" title="1e1"><title> Of  Ash </title><author>A</author><author>B</author><price value="EUR">9.50</price></book>
  <shelf><book><title>Wicks</title><editor>C</editor><series>D</series><size><constructor>E</constructor><page-count>80</page-count></size></book></shelf>
</shelf><opens>9</opens><closes/></library>`;

describe('an unrelated schema', () => {
  test('is decoded into its typed tree', () => {
    const inner = { title: 'Wicks', editor: 'C', series: 'D', size: { constructor_: 'E', 'page-count': 80 } };
    const book = {
      code: '12-$',
      '@title': 10,
      title: 'Of Ash',
      author: ['A', 'B'],
      price: { value: 9.5, '@value': 'EUR' },
    };
    const value = { public: true, shelf: [{ book: [book], shelf: [{ book: [inner] }] }], opens: 9, closes: 18 };
    expect(read(LIBRARY)).toEqual({ value, problems: [] });
  });

  test.each([
    ['EUR', 'USD', 'invalid-value: price/@value is "USD"; expected one of "EUR", "KRW"'],
    ['9.50', '0', 'invalid-value: book/price is "0"; expected more than 0'],
    ['12-$', 'x', 'invalid-value: book/@code is "x"; expected text that matches \\d{2}\\-[\\w$]|^x'],
    ['Wicks', '🗡', 'invalid-value: book/title is "🗡"; expected at least 2 characters'],
    ['<closes/>', '', 'missing: library lacks <closes>'],
    ['<editor>C</editor><series>D</series>', '', 'missing: shelf/book lacks <author> or <editor> or <series>'],
    ['<author>B</author>', '', 'missing: book/author occurs too seldom (1); expected at least 2'],
    ['<price', '<author/><author/><price', 'repeated: book/author occurs too often (4); expected at most 3'],
    ['<price', '<editor/><price', 'repeated: book/editor stands beside its alternative; expected only one of them'],
    [
      '<opens>9</opens><closes/>',
      '<closes/><opens>9</opens>',
      'out-of-order: library/opens comes after <closes>; expected it before',
    ],
  ])('with %s as %j', (from, to, wanted) => {
    expect(read(LIBRARY.replace(from, () => to)).problems.map(({ code, message }) => `${code}: ${message}`)).toEqual([
      wanted,
    ]);
  });

  test('gets the verdicts that libxml2 gives', () => {
    const isValid = libxml2With(SCHEMA);
    expect(isValid(LIBRARY)).toBe(true);
    const property = fc.property(edited([LIBRARY]), (xml) => {
      expect(read(xml).problems.length === 0, xml).toBe(isValid(xml));
    });
    fc.assert(property, seeded(2000));
  });

  test('gets readable types that carry its documentation', () => {
    expect(files['types.ts']).toContain(`/** One copy, *\\/ not one title. */
export interface Book {
  code?: Code;
  "@title"?: number;
  /** As on the spine. */
  title: Title;
  author?: string[];
  editor?: string;
  series?: string;
  size?: BookSize;
  price?: BookPrice;
}`);
    expect(files['types.ts']).toContain('export type Currency = "EUR" | "KRW";');
  });
});

describe('what the generator cannot keep is refused, by name and line', () => {
  const inType = (content) => `<xs:complexType name="T">${content}</xs:complexType>`;
  const restricted = (base, facet) =>
    `<xs:simpleType name="T"><xs:restriction base="${base}">${facet}</xs:restriction></xs:simpleType>`;
  const [a, b] = ['a', 'b'].map((name) => `<xs:element name="${name}" type="xs:int"/>`);

  test.each([
    ['<xs:import namespace="a"/>', 'xs:import'],
    ['<xs:include schemaLocation="absent.xsd"/>', 'absent.xsd'],
    ['<xs:element name="a"/>', 'xs:anyType'],
    ['<xs:element name="a" type="xs:date"/>', 'xs:date'],
    ['<xs:element name="a" type="Absent"/>', 'Absent'],
    ['<xs:element name="a" type="xs:int" nillable="true"/>', 'nillable'],
    ['<xs:element name="a" type="xs:int" fixed="1"/>', 'fixed'],
    ['<xs:element name="a" type="xs:int" default="x"/>', '"x"'],
    ['<xs:element name="a" type="xs:int"><xs:unique name="u"/></xs:element>', 'xs:unique'],
    ['<xs:annotation><xs:appinfo/></xs:annotation>', 'xs:appinfo'],
    ['<xs:complexType name="T" mixed="true"/>', 'mixed'],
    [inType('<xs:complexContent/>'), 'xs:complexContent'],
    [inType('<xs:sequence><xs:any/></xs:sequence>'), 'xs:any'],
    [inType('<xs:anyAttribute/>'), 'xs:anyAttribute'],
    [inType('<xs:attribute name="a" type="xs:int" use="prohibited"/>'), 'prohibited'],
    [inType(`<xs:sequence maxOccurs="unbounded">${a}${b}</xs:sequence>`), 'repeated xs:sequence'],
    [inType(`<xs:choice maxOccurs="3">${a}${b}</xs:choice>`), 'repeated xs:choice'],
    [inType(`<xs:sequence>${a}${b}${a}</xs:sequence>`), 'second xs:element a'],
    [inType('<xs:all><xs:element name="a" type="xs:int" maxOccurs="2"/></xs:all>'), 'xs:all'],
    ['<xs:group name="G"><xs:sequence><xs:group ref="G"/></xs:sequence></xs:group>', 'through itself'],
    ['<xs:simpleType name="T"><xs:list itemType="xs:int"/></xs:simpleType>', 'xs:list'],
    ['<xs:simpleType name="T"><xs:union memberTypes="xs:int xs:string"/></xs:simpleType>', 'xs:union'],
    [restricted('T', ''), 'through itself'],
    [restricted('xs:decimal', '<xs:totalDigits value="3"/>'), 'xs:totalDigits'],
    [restricted('xs:int', '<xs:pattern value="1"/>'), 'xs:pattern'],
    [restricted('xs:string', '<xs:pattern value="[a-z-[b]]"/>'), 'subtraction'],
    [restricted('xs:string', '<xs:pattern value="\\i"/>'), '\\i'],
  ])('%s', (content, name) => {
    const schemas = { 'a.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n\n${content}\n</xs:schema>` };
    const act = () => generate('a.xsd', (file) => schemas[file] ?? readFileSync(file));
    expect(act).toThrow(/^a\.xsd:3: /);
    expect(act).toThrow(name);
  });
});

test('--check passes on fresh output and fails on stale output', () => {
  const out = folderWith();
  const codegen = (...flags) =>
    spawnSync(
      process.execPath,
      ['--import', 'tsx', 'scripts/codegen/main.ts', '--schema', SCHEMA, '--out', out, ...flags],
      { encoding: 'utf8' },
    );
  expect([codegen().status, codegen('--check').status]).toEqual([0, 0]);
  appendFileSync(join(out, 'table.ts'), '\n');
  expect(codegen('--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('table.ts is stale') });
});

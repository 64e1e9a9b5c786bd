import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { seeded } from '../support/arbitraries.js';
import { armoryItem } from '../support/command.js';
import { upTo } from '../support/documents.js';
import { edited } from '../support/edits.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { codecFor, complex, schemaWith } from '../support/schemas.js';

const SCHEMA = 'test/codegen/library.xsd';
const files = generate(SCHEMA, readFileSync);
const { decode, validate } = codecFor(SCHEMA, readFileSync);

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
    expect(decode(LIBRARY, { strict: true })).toEqual({ library: value });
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
    expect(validate(LIBRARY.replace(from, () => to)).map(({ code, message }) => `${code}: ${message}`)).toEqual([
      wanted,
    ]);
  });

  test('gets the verdicts that libxml2 gives', () => {
    const isValid = libxml2With(SCHEMA);
    expect(isValid(LIBRARY)).toBe(true);
    const property = fc.property(edited([LIBRARY]), (xml) => {
      expect(validate(xml).length === 0, xml).toBe(isValid(xml));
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
    ['<xs:include schemaLocation="http://localhost/a.xsd"/>', 'only paths of local files'],
    ['<xs:element name="a" type="Absent"/>', 'Absent'],
    ['<xs:element name="a" type="xs:int" default="x"/>', "'x'"],
    ['<xs:element name="a" type="xs:long" default="9007199254740993"/>', '2^53'],
    ['<xs:element name="a" type="xs:ID" default="x"/>', 'ID'],
    ['<xs:element name="a" type="xs:int"><xs:unique name="u"/></xs:element>', 'xs:unique'],
    ['<xs:element name="a"/><xs:element name="b" substitutionGroup="a"/>', 'substitutionGroup'],
    ['<xs:element name="a" abstract="true"/>', 'substitution'],
    [
      `${inType('')}<xs:complexType name="U"><xs:complexContent><xs:restriction base="T"/></xs:complexContent></xs:complexType>`,
      'xs:restriction',
    ],
    [inType(`<xs:sequence maxOccurs="unbounded">${a}${b}</xs:sequence>`), 'repeated xs:sequence'],
    [inType(`<xs:choice maxOccurs="3">${a}${b}</xs:choice>`), 'repeated xs:choice'],
    [inType(`<xs:sequence>${a}${b}${a}</xs:sequence>`), 'second xs:element a'],
    [inType('<xs:all><xs:element name="a" type="xs:int" maxOccurs="2"/></xs:all>'), 'maxOccurs'],
    ['<xs:group name="G"><xs:sequence><xs:group ref="G"/></xs:sequence></xs:group>', /circular/i],
    ['<xs:element name="a" fixed="x"/>', 'fixed is supported only on typed text'],
    [restricted('T', ''), 'circular'],
    [restricted('xs:string', '<xs:minLength value="3"/><xs:maxLength value="2"/>'), 'at least 3 and at most 2'],
    [restricted('xs:int', '<xs:minInclusive value="3"/><xs:maxInclusive value="2"/>'), 'not valid'],
    [restricted('xs:int', '<xs:fractionDigits value="1"/>'), 'fractionDigits'],
    [restricted('xs:token', '<xs:whiteSpace value="preserve"/>'), 'whiteSpace'],
    [restricted('xs:decimal', '<xs:maxInclusive value="0.12345678901234567891"/>'), 'no JavaScript number'],
    [restricted('xs:string', '<xs:pattern value="\\p{IsGreek}"/>'), 'IsGreek'],
    [restricted('xs:string', '<xs:pattern value="(?:a)"/>'), 'pattern'],
  ])('%s', (content, name) => {
    const act = () =>
      generate('a.xsd', (file) => (file === 'a.xsd' ? schemaWith(`\n\n${content}\n`) : readFileSync(file)));
    expect(act).toThrow(/^a\.xsd:3: /);
    expect(act).toThrow(name);
  });

  test('a target namespace', () => {
    expect(() => generate('a.xsd', () => schemaWith('').replace('>', ' targetNamespace="a">'))).toThrow(
      'a.xsd:1: targetNamespace',
    );
  });

  test('the one of several like facets that contradicts another', () => {
    const types = [5, 1, 5].map(
      (most, at) =>
        `\n<xs:simpleType name="T${at}"><xs:restriction base="xs:int"><xs:minInclusive value="3"/><xs:maxInclusive value="${most}"/></xs:restriction></xs:simpleType>`,
    );
    expect(() => generate('a.xsd', () => schemaWith(types.join('')))).toThrow(/^a\.xsd:3: /);
  });

  test('an invalid part, in its own file', () => {
    const parts = {
      'a.xsd': '<xs:include schemaLocation="b%20c.xsd"/>',
      'b c.xsd': '\n<xs:element name="a" type="Absent"/>',
    };
    expect(() => generate('a.xsd', (file) => `<!-- a -->\n${schemaWith(parts[file])}`)).toThrow(/^b c\.xsd:3: /);
  });
});

test('an inherited or grouped declaration names its type after what it stands in, not after its first user', () => {
  const xsd = schemaWith(`<xs:element name="r" type="Sword"/>
    <xs:complexType name="Sword"><xs:complexContent><xs:extension base="Gear">
      <xs:attributeGroup ref="Look"/>
    </xs:extension></xs:complexContent></xs:complexType>
    <xs:complexType name="Gear"><xs:sequence>
      <xs:element name="wear"><xs:complexType><xs:attribute name="max" type="xs:int"/></xs:complexType></xs:element>
    </xs:sequence></xs:complexType>
    <xs:attributeGroup name="Look"><xs:attribute name="hue"><xs:simpleType>
      <xs:restriction base="xs:string"><xs:enumeration value="red"/></xs:restriction>
    </xs:simpleType></xs:attribute></xs:attributeGroup>`);
  const types = generate('a.xsd', () => xsd)['types.ts'];
  expect(types).toContain('wear: GearWear;');
  expect(types).toContain('hue?: LookHue;');
});

describe('a type of 2,100 names', () => {
  const declare = (kind) =>
    upTo(2100)
      .map((nth) => `<xs:${kind} name="a${nth}" type="xs:int"/>`)
      .join('');

  test.each([
    [declare('attribute'), '<r a2100="7"/>', '<r a2100="x"/>', 7],
    [
      `<xs:choice minOccurs="0" maxOccurs="unbounded">${declare('element')}</xs:choice>`,
      '<r><a2100>7</a2100></r>',
      '<r><a2100/></r>',
      [7],
    ],
  ])('works: %#', (content, valid, invalid, a2100) => {
    const { decode, validate } = codecFor('a.xsd', () => schemaWith(complex(content)));
    expect([decode(valid), validate(invalid)]).toMatchObject([{ r: { a2100 } }, [{ code: 'invalid-value' }]]);
  });

  test.each(['', 'maxOccurs="unbounded"'])('is refused as a choice %s that must be taken', (occurs) => {
    const xsd = schemaWith(complex(`<xs:choice ${occurs}>${declare('element')}</xs:choice>`));
    expect(() => generate('a.xsd', () => xsd)).toThrow(/^a\.xsd:1: .*1,000 alternatives/);
  });
});

describe('the cases of codecs', () => {
  const CASES = 'fixtures/cases/codecs';
  const refusals = { 'xsd-entity': /schema\.xsd:3: the entity "&digits;"/, 'encode-qname': /keeps none of a prefix/ };

  test.each(readdirSync(CASES))('%s decodes, passes the JSON Schema and is written back, or says why not', (name) => {
    const schema = join(CASES, name, 'schema.xsd');
    for (const file of xmlFilesIn(join(CASES, name))) {
      const xml = readFileSync(file, 'utf8').trim();
      const roundTrip = () => {
        const { decode, encode } = codecFor(schema, readFileSync);
        const isValid = new Ajv({ strict: false }).compile(
          JSON.parse(generate(schema, readFileSync)['schema.schema.json']),
        );
        expect([isValid(Object.values(decode(xml))[0]), isValid({ stray: 1 })]).toEqual([true, false]);
        return encode(decode(xml)).replace(/^<\?.*|\n */g, '');
      };
      if (refusals[name]) expect(roundTrip).toThrow(refusals[name]);
      else expect(roundTrip()).toBe(xml);
    }
  });
});

test("the JSON Schema takes the tree of any root, but the built-in one only a page's", () => {
  const accepts = (json, tree) => new Ajv({ strict: false }).validate(JSON.parse(json), tree);
  const own = generate('schema/armory.xsd', readFileSync)['armory.schema.json'];
  const builtIn = readFileSync('generated/armory.schema.json');
  expect([own, builtIn].flatMap((json) => [{ lang: 'en' }, { id: 7 }].map((tree) => accepts(json, tree)))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('--check writes nothing, passes on fresh output and fails on stale output', async () => {
  const out = join(folderWith(), 'out');
  const codegen = (...flags) => armoryItem(['codegen', SCHEMA, '--out', out, ...flags]);
  expect([(await codegen('--check')).status, existsSync(out)]).toEqual([1, false]);
  expect([(await codegen()).status, (await codegen('--check')).status]).toEqual([0, 0]);
  expect((await codegen()).stdout).toContain('is up to date');
  appendFileSync(join(out, 'table.ts'), '\n');
  const script = ['--import', 'tsx', 'scripts/codegen.ts', '--schema', SCHEMA, '--out', out, '--check'];
  expect(spawnSync(process.execPath, script, { encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: `${join(out, 'table.ts')} is stale; run codegen again without --check\n`,
  });
});

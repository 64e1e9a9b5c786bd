import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { page, tooltip, upTo } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { codecFor, complex, FIXED_SCHEMA, restricted, schemaWith } from '../support/schemas.js';

const inSpell = (content) => tooltip(`<spellData><spell>${content}</spell></spellData>`);
// A --schema among the flags outranks the first.
const write = (cwd, folder, ...flags) =>
  armoryItem(['validate', '--suggest', '--schema', FIXED_SCHEMA, '--write', folder, ...flags, 'dump'], { cwd });
const withDump = (documents, files = {}) =>
  folderWith({ ...Object.fromEntries(documents.map((xml, at) => [`dump/${at}.xml`, xml])), ...files });

async function expectAccepted(cwd, schema) {
  expect(await armoryItem(['validate', '--schema', schema, 'dump'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('; 0 errors'),
  });
  const isValid = libxml2With(join(cwd, schema));
  expect(xmlFilesIn(join(cwd, 'dump')).filter((file) => !isValid(readFileSync(file)))).toEqual([]);
}

test('one command makes a changed dump valid, for libxml2 too, and keeps the rest of the schema', async () => {
  const cwd = withDump([
    tooltip(
      '<luck>3</luck><reforge cost="1"><stat>6</stat><stat>7</stat><to a="b">\n</to></reforge><bonusSpirit scaled="1" by="x">5</bonusSpirit>',
    ),
    tooltip(
      '<luck/><reforge cost="1.5"/><armor scaled="yes">1</armor><durability min=""><wear/></durability><name lang="en">Ash</name>',
    ),
    inSpell('<school>007</school><trigger>1</trigger><rank>2</rank><rank>3</rank><cost/><desc/>'),
    tooltip(
      '<socketData><socket color="Red"/><gem/><socket color="Blue"/></socketData><allowableRaces><x/><y/><x/></allowableRaces>',
    ),
    '<page><tabInfo tab="a"/><itemInfo><item id="1"><weight unit="kg">2.5</weight></item><unheardOf/></itemInfo><footer/></page>',
    page(tooltip('<setData><item name="a"/><colour>red</colour><item name="b"/></setData>')),
  ]);
  expect((await write(cwd, 'mine')).stdout).toContain('Wrote mine/armory.xsd with 19 new declarations');
  await expectAccepted(cwd, 'mine/armory.xsd');

  const grown = readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8');
  for (const comment of readFileSync(FIXED_SCHEMA, 'utf8').match(/<!--.*-->/g)) expect(grown).toContain(comment);
  expect(grown).toContain(
    'minOccurs="0"/>\n      <xs:element name="luck" type="IntOrEmpty" minOccurs="0" armory:inferred="true"/>\n      <xs:element name="reforge"',
  );

  const parse = async (...flags) =>
    jsonLinesOf(
      (await armoryItem(['parse', '--strict', '--schema', 'mine/armory.xsd', ...flags, 'dump'], { cwd })).stdout,
    );
  expect((await parse('--full'))[0].itemTooltips.itemTooltip).toMatchObject([
    { luck: 3, reforge: { stat: [6, 7] }, bonusSpirit: { value: 5, scaled: 1 } },
  ]);
  expect(await parse()).toMatchObject([{ spirit: 5 }, { name: 'Ash' }, {}, { sockets: ['Red', 'Blue'] }, {}]);
});

test('the report names what was added without its declarations, and says whose verdict the status is', async () => {
  const sheet = (nth) =>
    `<page><characterInfo>${upTo(100)
      .map((part) => `<p${part} a="${nth}"><q>1</q></p${part}>`)
      .join('')}</characterInfo></page>`;
  const cwd = withDump([...upTo(49).map(sheet), tooltip('<luck>1</luck><armor k="1">1</armor>')]);
  const { status, stdout } = await write(cwd, 'mine');
  expect(stdout.split('\n').length).toBeLessThan(40);
  expect(stdout).toContain('Added to Page: characterInfo (49 files)\n');
  expect(stdout).toMatch(/Added to \w+: @k \(1 file\)\n/);
  expect(status).toBe(1);
  expect(stdout).toMatch(/2 errors.*\n.*exit status are by the old schema\. The new one accepts the dump\.\n$/);
  expect((await armoryItem(['validate', '--suggest', '--schema', FIXED_SCHEMA, 'dump'], { cwd })).stdout).toContain(
    '<xs:element name="p100"',
  );
  expect(JSON.parse((await write(cwd, 'mine', '--format', 'json')).stdout).suggestions[0].declaration).toContain(
    '"p100"',
  );
});

test('it says which errors are left and why, also for a pipe, and places the rest', async () => {
  const input = [
    tooltip('<luck>1</luck><bonding>x</bonding>'),
    tooltip('<bonding>y</bonding>-<x:tag xmlns:x="x"/>'),
    page(tooltip(), '<armor>1</armor>'),
    '<page><errorhtml/></page>',
    '<item/>',
    '<itemTooltip><id>',
  ].join('\n<?xml version="1.0"?>');
  const cwd = folderWith();
  const run = async (...flags) =>
    (
      await armoryItem(['validate', '--suggest', '--schema', FIXED_SCHEMA, '--write', 'mine', ...flags, '-'], {
        cwd,
        input,
      })
    ).stdout;
  const { written } = JSON.parse(await run('--format', 'json'));
  expect(written.unplaced).toMatchObject([{ name: 'x:tag', reason: expect.stringContaining('namespaces') }]);
  expect(
    written.left.map(({ example, count, reason }) => `${example.line} ${example.code} ${count} ${reason}`),
  ).toEqual(
    [
      /^1 invalid-value 2 .*never widened/,
      /^2 stray-text 1 .*never declared/,
      /^2 unknown-name 1 .*namespace/,
      /^3 unknown-name 1 .*broken/,
      /^5 wrong-document 1 .*root/,
      /^6 malformed 1 .*broken/,
    ].map((words) => expect.stringMatching(words)),
  );
  expect(readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8').match(/"\w+"(?=.*armory:inferred)/)).toContain('"luck"');
  expect(await run()).toMatch(
    /with 1 new declaration\..*still finds 7 errors:\n {2}-:1:\d+ error invalid-value .*\n {4}2 errors like this.*The new one finds 7 errors\.\n$/s,
  );
});

test('a schema that an earlier release grew is not widened, since it has no marks', async () => {
  const cwd = withDump([tooltip('<luck>gold</luck><fate>1</fate>')]);
  const { stdout } = await write(cwd, 'mine', '--schema', resolve('test/released/stored/grown/armory.xsd'));
  expect(stdout).toMatch(/with 1 new declaration\..*luck is "gold".*not marked as a guess/s);
});

test('a guess that loses its mark is never widened again', async () => {
  const cwd = withDump([tooltip('<luck>1</luck>')]);
  await write(cwd, 'mine');
  const schema = join(cwd, 'mine/armory.xsd');
  writeFileSync(schema, readFileSync(schema, 'utf8').replace(' armory:inferred="true"', ''));
  writeFileSync(join(cwd, 'dump/0.xml'), tooltip('<luck>x</luck><luck>2</luck>'));
  expect((await write(cwd, 'mine', '--schema', schema)).stdout).toMatch(/0 new declarations\..*still finds 2 errors/s);
});

test.each([
  ['<luck>3</luck>', '<xs:element name="luck" minOccurs="0" armory:inferred="true">TYPE</xs:element>'],
  [
    '<box luck="3"/>',
    '<xs:element name="box"><xs:complexType><xs:attribute name="luck" armory:inferred="true">TYPE</xs:attribute></xs:complexType></xs:element>',
  ],
])(
  "a person's enumeration that is marked as a guess refuses %s, and the reason is true",
  async (content, declaration) => {
    const type =
      '<xs:simpleType><xs:restriction base="xs:int"><xs:enumeration value="1"/></xs:restriction></xs:simpleType>';
    const xsd = complex(`<xs:all xmlns:armory="urn:armory-item">${declaration.replace('TYPE', type)}</xs:all>`);
    const cwd = withDump([`<r>${content}</r>`], { 'a.xsd': schemaWith(xsd) });
    const { written } = JSON.parse((await write(cwd, 'mine', '--schema', 'a.xsd', '--format', 'json')).stdout);
    expect(written.left).toMatchObject([{ reason: expect.stringContaining('a person has chosen its type') }]);
  },
);

test('what a comment says changes nothing', async () => {
  const xsd = complex('<xs:all><!-- was maxOccurs="unbounded" --><xs:element name="a" type="xs:int"/></xs:all>');
  const cwd = withDump(['<r><a>1</a><luck>2</luck></r>'], { 'a.xsd': schemaWith(xsd) });
  await write(cwd, 'mine', '--schema', 'a.xsd');
  expect(readFileSync(join(cwd, 'mine/a.xsd'), 'utf8')).toMatch(/<xs:all><!-- was .*name="luck".*<\/xs:all>/s);
});

test('a guessed number becomes text when a later dump would lose a digit', async () => {
  const cwd = withDump([tooltip('<patch on="1.5">3.1</patch>')]);
  await write(cwd, 'mine');
  writeFileSync(join(cwd, 'dump/0.xml'), tooltip('<patch on="1.50">3.10</patch>'));
  expect((await write(cwd, 'mine', '--schema', 'mine/armory.xsd')).stdout).toContain('2 changes to the tree');
  const { stdout } = await armoryItem(['parse', '--full', '--schema', 'mine/armory.xsd', 'dump'], { cwd });
  expect(stdout).toContain('"patch":{"value":"3.10","on":"1.50"}');
});

test('a page that the schema has not grown to cover stays a warning, as the error page does', async () => {
  const cwd = withDump(['<page><tabInfo/><characterInfo/></page>', '<page><tabInfo/><errorhtml/></page>']);
  await write(cwd, 'mine');
  writeFileSync(join(cwd, 'dump/guild.xml'), '<page><tabInfo/><guildInfo/></page>');
  expect((await armoryItem(['validate', '--schema', 'mine/armory.xsd', 'dump'], { cwd })).stdout).toMatch(
    /error page.*guild page.*0 errors, 2 warnings/s,
  );
});

const int = (name, rest = '') => `<xs:element name="${name}" type="xs:int" ${rest}/>`;
const A = int('a');
const B = int('b', 'minOccurs="0" maxOccurs="2"');
const BASE = `<xs:complexType name="Base"><xs:sequence>${A}${B}</xs:sequence></xs:complexType>`;
const numbered = (names) => `<r>${names.replace(/\w/g, '<$&>1</$&>')}</r>`;

// A schema; the children of the documents that it must come to take; those of documents that must stay invalid.
test.each([
  [complex(`<xs:sequence>${A}${B}</xs:sequence>`), ['xab', 'abby'], ['ba', 'x', 'axxb']],
  [complex(`<xs:sequence>${A}${B}</xs:sequence>`), ['xab', 'abxb'], ['x', 'aa', 'abbb', 'axx']],
  [complex(`<xs:choice>${A}${B}</xs:choice>`), ['xa', 'by'], ['ab']],
  [complex(`<xs:all>${A}</xs:all>`), ['xax'], ['x', 'aa']],
  [
    complex(`<xs:sequence>${A}<xs:choice maxOccurs="unbounded">${int('c')}${int('d')}</xs:choice></xs:sequence>`),
    ['acxdc'],
    ['cx'],
  ],
  [`<xs:group name="G"><xs:all>${A}</xs:all></xs:group>${complex('<xs:group ref="G"/>')}`, ['xa'], ['x']],
  [
    `<xs:group name="G"><xs:sequence>${A}${B}</xs:sequence></xs:group>${complex('<xs:group ref="G"/>')}`,
    ['axb'],
    ['xb'],
  ],
  [
    BASE +
      complex(
        `<xs:complexContent><xs:extension base="Base"><xs:sequence>${int('c')}</xs:sequence></xs:extension></xs:complexContent>`,
      ),
    ['axbcy'],
    ['ca'],
  ],
])('%s takes %j, and still not %j', async (content, valid, invalid) => {
  const cwd = withDump(valid.map(numbered), { 'a.xsd': schemaWith(content) });
  await write(cwd, 'mine', '--schema', 'a.xsd');
  await expectAccepted(cwd, 'mine/a.xsd');
  const { validate } = codecFor(join(cwd, 'mine/a.xsd'), readFileSync);
  expect(invalid.filter((names) => validate(numbered(names)).length === 0)).toEqual([]);
});

test('an inline type gets its first attribute, and keeps its facets', async () => {
  const cwd = withDump(['<r unit="kg">5</r>'], { 'a.xsd': schemaWith(restricted('int', 'maxInclusive=5')) });
  await write(cwd, 'mine', '--schema', 'a.xsd');
  await expectAccepted(cwd, 'mine/a.xsd');
  expect(libxml2With(join(cwd, 'mine/a.xsd'))('<r>6</r>')).toBe(false);
});

test('a type that cannot grow costs no other', async () => {
  const closed = `<xs:element name="a"><xs:complexType><xs:sequence><xs:any minOccurs="0" namespace="##local" processContents="skip"/></xs:sequence></xs:complexType></xs:element>`;
  const sealed = `<xs:complexType name="Text"><xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>`;
  const b =
    '<xs:element name="b"><xs:complexType><xs:simpleContent><xs:restriction base="Text"/></xs:simpleContent></xs:complexType></xs:element>';
  const cwd = withDump(['<r luck="1"><a/><b fate="1">1</b></r>'], {
    'a.xsd': schemaWith(sealed + complex(`<xs:sequence>${closed}${b}</xs:sequence>`)),
  });
  expect((await write(cwd, 'mine', '--schema', 'a.xsd')).stdout).toMatch(
    /Could not place fate .*would be refused.*with 1 new declaration.*1 error like this\. The schema would be refused/s,
  );
});

test('a schema of twelve files is written without a warning', async () => {
  const parts = upTo(11).map((nth) => `${nth}.xsd`);
  const main = schemaWith(parts.map((part) => `<xs:include schemaLocation="${part}"/>`).join('') + complex(''));
  const cwd = withDump(['<r a="1"/>'], {
    'a.xsd': main,
    ...Object.fromEntries(parts.map((part) => [part, schemaWith('')])),
  });
  expect([(await write(cwd, 'mine', '--schema', 'a.xsd')).stderr, readdirSync(join(cwd, 'mine')).length]).toEqual([
    '',
    12,
  ]);
});

test('a stub of a page grows to hold tooltips', async () => {
  const cwd = withDump([page(tooltip())], {
    'a.xsd': schemaWith('<xs:element name="page"><xs:complexType/></xs:element>'),
  });
  await write(cwd, 'mine', '--schema', 'a.xsd');
  await expectAccepted(cwd, 'mine/a.xsd');
});

test('what fell out of a tooltip is never declared', async () => {
  expect((await write(withDump([page(tooltip(), '<armor>1</armor>')]), 'mine')).stdout).toContain(
    'with 0 new declarations',
  );
});

test('a name is new after an element that has it already', async () => {
  const cwd = withDump([tooltip('<damageData><speed>2.6</speed></damageData><speed>30</speed>')]);
  await write(cwd, 'mine');
  await expectAccepted(cwd, 'mine/armory.xsd');
  expect(await armoryItem(['parse', '--schema', 'mine/armory.xsd', 'dump'], { cwd })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('it overwrites only the schema that is being grown', async () => {
  const cwd = withDump([tooltip('<unheardOf>1</unheardOf>')]);
  const growBuiltIn = () => armoryItem(['validate', '--suggest', '--write', 'mine', 'dump'], { cwd });
  expect([(await growBuiltIn()).status, (await growBuiltIn()).status]).toEqual([1, 1]);
  const first = readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8');
  writeFileSync(join(cwd, 'dump/more.xml'), tooltip('<neverSeen>1</neverSeen>'));
  for (const refused of [await growBuiltIn(), await write(cwd, 'mine')]) {
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('add --schema mine/armory.xsd') });
  }
  expect(readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8')).toBe(first);
  await write(cwd, 'mine', '--schema', 'mine/armory.xsd');
  await expectAccepted(cwd, 'mine/armory.xsd');
});

test("a user's schema grows too: another prefix, UTF-16, a choice, a global element, a part outside its folder", async () => {
  const main =
    schemaWith(`\r\n\t<xs:include schemaLocation="../shared.xsd"/>\r\n\t<xs:element name="guild"><xs:complexType>
    <xs:choice><xs:element ref="tag"/><xs:element name="motto" type="xs:string"/></xs:choice></xs:complexType></xs:element>\r\n`);
  const cwd = withDump(
    ['<guild><шлем/><tag kind="a">b</tag><size>3</size></guild>', '<guild><motto/><size/></guild>'],
    {
      'own/guild.xsd': Buffer.from(
        `\ufeff<?xml version="1.0" encoding="UTF-16"?>${main.replace(/\bxs\b/g, 'xsd')}`,
        'utf16le',
      ),
      'shared.xsd': schemaWith('<xs:element name="tag" type="xs:string"/>'),
    },
  );
  mkdirSync(join(cwd, 'deep'));
  expect((await write(cwd, 'deep/grown', '--schema', 'own/guild.xsd')).stdout).toContain('with 3 new declarations');
  await expectAccepted(cwd, 'deep/grown/guild.xsd');
});

test.each(['ISO8859-1', 'latin1', 'windows-1252'])('a schema in %s grows, and keeps its text', async (encoding) => {
  const xsd = `<?xml version="1.0" encoding="${encoding}"?><!-- d\x92\xe9 -->
    ${schemaWith('<!-- l\x92a --><xs:element name="r"><xs:complexType/></xs:element>')}`;
  const cwd = withDump(['<r><шлем>1</шлем></r>'], { 'a.xsd': Buffer.from(xsd, 'latin1') });
  await write(cwd, 'mine', '--schema', 'a.xsd');
  await expectAccepted(cwd, 'mine/a.xsd');
  expect(readFileSync(join(cwd, 'mine/a.xsd'), 'utf8')).toMatch(/d’é.*l’a/s);
});

test('the type that xsi:type names is the one that grows', async () => {
  const xsd = schemaWith(`<xs:element name="r" type="Base"/><xs:complexType name="Base"/>
    <xs:complexType name="More"><xs:complexContent><xs:extension base="Base"/></xs:complexContent></xs:complexType>`);
  const cwd = withDump(['<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="More" luck="1"/>'], {
    'a.xsd': xsd,
  });
  await write(cwd, 'mine', '--schema', 'a.xsd');
  await expectAccepted(cwd, 'mine/a.xsd');
  expect(libxml2With(join(cwd, 'mine/a.xsd'))('<r luck="1"/>')).toBe(false);
});

test('a list in an xs:all is reported with what other validators then accept', async () => {
  const cwd = withDump([tooltip('<gem>1</gem><gem>2</gem>')]);
  expect((await write(cwd, 'mine')).stdout).toMatch(
    /ItemTooltip had an xs:all, and now has a repeated xs:choice\..*single field twice.*other validators/,
  );
  const twice = tooltip('<id>8</id>');
  expect(libxml2With(join(cwd, 'mine/armory.xsd'))(twice)).toBe(true);
  expect(codecFor(join(cwd, 'mine/armory.xsd'), readFileSync).validate(twice)).toMatchObject([{ code: 'repeated' }]);
});

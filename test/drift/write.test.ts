import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { page, tooltip } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { schemaWith } from '../support/schemas.js';

const inSpell = (content) => tooltip(`<spellData><spell>${content}</spell></spellData>`);
const write = (cwd, folder, ...flags) =>
  armoryItem(['validate', '--suggest', '--write', folder, ...flags, 'dump'], { cwd });
const withDump = (documents, files = {}) =>
  folderWith({ ...Object.fromEntries(documents.map((xml, at) => [`dump/${at}.xml`, xml])), ...files });

function expectAccepted(cwd, schema) {
  expect(armoryItem(['validate', '--schema', schema, 'dump'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 errors'),
  });
  const isValid = libxml2With(join(cwd, schema));
  expect(xmlFilesIn(join(cwd, 'dump')).filter((file) => !isValid(readFileSync(file)))).toEqual([]);
}

test('one command makes a changed dump valid, for libxml2 too, and keeps the rest of the schema', () => {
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
    '<page><tabInfo tab="a"/><itemInfo><item id="1"><weight unit="kg">2.5</weight></item><note/></itemInfo><footer/></page>',
    page(tooltip('<setData><item name="a"/><colour>red</colour><item name="b"/></setData>')),
  ]);
  expect(write(cwd, 'mine').stdout).toContain('Wrote mine/armory.xsd with 19 new declarations');
  expectAccepted(cwd, 'mine/armory.xsd');

  const grown = readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8');
  for (const comment of readFileSync('schema/armory.xsd', 'utf8').match(/<!--.*-->/g)) expect(grown).toContain(comment);
  expect(grown).toContain(
    'minOccurs="0"/>\n      <xs:element name="luck" type="IntOrEmpty" minOccurs="0"/>\n      <xs:element name="reforge"',
  );

  const parse = (...flags) =>
    jsonLinesOf(armoryItem(['parse', '--strict', '--schema', 'mine/armory.xsd', ...flags, 'dump'], { cwd }).stdout);
  expect(parse('--full')[0].itemTooltips.itemTooltip).toMatchObject([
    { luck: 3, reforge: { stat: [6, 7] }, bonusSpirit: { value: 5, scaled: 1 } },
  ]);
  expect(parse()).toMatchObject([{ spirit: 5 }, { name: 'Ash' }, {}, { sockets: ['Red', 'Blue'] }, {}]);
});

test('it says what it could not place, and places the rest', () => {
  const cwd = withDump([tooltip('<tag/><tag/><note>a<b/></note><luck>1</luck>')]);
  const { written } = JSON.parse(write(cwd, 'mine', '--format', 'json').stdout);
  expect(written.unplaced).toMatchObject([
    { name: 'tag', reason: expect.stringContaining('xs:all') },
    { name: 'note', reason: expect.stringContaining('both text and elements') },
  ]);
  expect(readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8')).toContain('name="luck"');
  expect(write(cwd, 'other').stdout).toContain('Could not place tag in ItemTooltip');
});

test('what fell out of a tooltip is never declared', () => {
  expect(write(withDump([page(tooltip(), '<armor>1</armor>')]), 'mine').stdout).toContain('with 0 new declarations');
});

test('it overwrites only the schema that is being grown', () => {
  const cwd = withDump([tooltip('<luck>1</luck>')]);
  expect([write(cwd, 'mine').status, write(cwd, 'mine').status]).toEqual([1, 1]);
  const first = readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8');
  writeFileSync(join(cwd, 'dump/more.xml'), tooltip('<fate>1</fate>'));
  expect(write(cwd, 'mine')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('add --schema mine/armory.xsd'),
  });
  expect(readFileSync(join(cwd, 'mine/armory.xsd'), 'utf8')).toBe(first);
  write(cwd, 'mine', '--schema', 'mine/armory.xsd');
  expectAccepted(cwd, 'mine/armory.xsd');
});

test("a user's schema grows too: another prefix, UTF-16, a choice, a global element, a part outside its folder", () => {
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
  expect(write(cwd, 'deep/grown', '--schema', 'own/guild.xsd').stdout).toContain('with 3 new declarations');
  expectAccepted(cwd, 'deep/grown/guild.xsd');
});

test.each(['ISO8859-1', 'latin-1', 'windows-1252'])('a schema in %s grows, and keeps its text', (encoding) => {
  const xsd = `<?xml version="1.0" encoding="${encoding}"?><!-- d\x92\xe9 -->
    ${schemaWith('<!-- l\x92a --><xs:element name="r"><xs:complexType/></xs:element>')}`;
  const cwd = withDump(['<r><шлем>1</шлем></r>'], { 'a.xsd': Buffer.from(xsd, 'latin1') });
  write(cwd, 'mine', '--schema', 'a.xsd');
  expectAccepted(cwd, 'mine/a.xsd');
  expect(readFileSync(join(cwd, 'mine/a.xsd'), 'utf8')).toMatch(/d’é.*l’a/s);
});

test('the type that xsi:type names is the one that grows', () => {
  const xsd = schemaWith(`<xs:element name="r" type="Base"/><xs:complexType name="Base"/>
    <xs:complexType name="More"><xs:complexContent><xs:extension base="Base"/></xs:complexContent></xs:complexType>`);
  const cwd = withDump(['<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="More" luck="1"/>'], {
    'a.xsd': xsd,
  });
  write(cwd, 'mine', '--schema', 'a.xsd');
  expectAccepted(cwd, 'mine/a.xsd');
  expect(libxml2With(join(cwd, 'mine/a.xsd'))('<r luck="1"/>')).toBe(false);
});

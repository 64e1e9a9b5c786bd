import { execSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { armoryItem } from '../support/command.js';
import { page, tooltip } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';

const suggest = (path, input) =>
  JSON.parse(armoryItem(['validate', '--suggest', '--format', 'json', path], { input }).stdout).suggestions;

/** Does what a suggestion's advice says. */
function paste(xsd, { type, advice, declaration }) {
  const neighbour = /(\w+)\.$/.exec(advice)[1];
  const [, anchor] = [
    [/in its xs:all/, /<xs:all>/],
    [/first in its xs:sequence/, /<xs:sequence>/],
    [/last in the type/, /(?=\n {2}<\/xs:complexType>)/],
    [/last in its xs:extension/, /(?=<\/xs:extension>)/],
    [/after the declaration of/, new RegExp(`<xs:element name="${neighbour}"[^>]*?(/>|>[^]*?</xs:element>)`)],
    [/in the xs:choice that holds/, /<xs:choice[^>]*>/],
  ].find(([words]) => words.test(advice));
  const start = xsd.indexOf(`<xs:complexType name="${type}">`);
  return xsd.slice(0, start) + xsd.slice(start).replace(anchor, (found) => found + declaration);
}

test('paste, codegen: the dump is valid, and the new fields are typed and decoded', () => {
  const dump = folderWith({
    'a.xml': tooltip(
      '<luck>3</luck><reforge cost="1"><stat>6</stat><stat>7</stat><to/></reforge><spellData><spell><trigger>1</trigger><rank>2</rank><desc/></spell></spellData>',
    ),
    'b.xml': tooltip(
      '<luck/><reforge cost="1.5"/><armor scaled="yes">1</armor><durability min="0"/><spellData><spell><trigger>1</trigger><school>007</school><rank>1</rank><rank>2</rank></spell></spellData>',
    ),
    'c.xml': '<page><tabInfo tab="a"/><itemInfo><item id="1"><weight unit="kg">2.5</weight></item></itemInfo></page>',
    'd.xml': page(tooltip('<setData><item name="a"/><colour>red</colour><item name="b"/></setData>')),
  });
  const project = folderWith();
  for (const part of ['schema', 'scripts', 'src', 'package.json', 'tsconfig.json', 'tsconfig.build.json'])
    cpSync(part, join(project, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  for (const suggestion of suggest(dump)) {
    const file = join(project, suggestion.schemaFile);
    writeFileSync(file, paste(readFileSync(file, 'utf8'), suggestion));
  }
  execSync('npm run -s --ignore-scripts codegen', { cwd: project });

  const cli = join(project, 'dist/cli.js');
  expect(armoryItem(['validate', dump], { cli })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 errors'),
  });
  const isValid = libxml2With(join(project, 'schema/armory.xsd'));
  expect(xmlFilesIn(dump).map((file) => isValid(readFileSync(file)))).toEqual([true, true, true, true]);
  const [decoded] = JSON.parse(armoryItem(['parse', '--full', join(dump, 'a.xml')], { cli }).stdout).itemTooltips
    .itemTooltip;
  expect(decoded).toMatchObject({ luck: 3, reforge: { cost: 1, stat: [6, 7] }, spellData: { spell: [{ rank: [2] }] } });
  expect(readFileSync(join(project, 'generated/types.ts'), 'utf8')).toContain('  luck?: IntOrEmpty;');
});

test('counts files, not occurrences, and infers from all that was seen', () => {
  const dump = folderWith({
    'a.xml': page(tooltip('<luck>3</luck>'), tooltip('<luck>4</luck>')),
    'b.xml': tooltip('<luck>0.5</luck>'),
  });
  expect(suggest(dump)).toEqual([
    {
      kind: 'element',
      name: 'luck',
      files: 2,
      example: { file: join(dump, 'a.xml'), line: 1, column: 44, xml: '<luck>3</luck>' },
      type: 'ItemTooltip',
      schemaFile: 'schema/armory.xsd',
      advice: 'Put it in its xs:all.',
      declaration: '<xs:element name="luck" type="xs:decimal" minOccurs="0"/>',
    },
  ]);
});

test.each([
  ['<luck/><luck/>', 'does not allow in xs:all', 'maxOccurs="unbounded"'],
  [
    '<bonusSpirit scaled="1">5</bonusSpirit>',
    'in place of the declaration of bonusSpirit',
    '<xs:extension base="IntOrEmpty">',
  ],
  ['<durability><wear/></durability>', 'new xs:sequence', 'name="wear"'],
  ['<damageData><luck/><speed>1</speed><luck/></damageData>', 'varying places', 'name="luck"'],
  ['<note>a<b/></note>', 'both text and elements', null],
  ['<x:luck/>', 'namespaces', null],
])('says what %s takes', (content, advice, declaration) => {
  expect(suggest('-', tooltip(content))).toMatchObject([
    { advice: expect.stringContaining(advice), declaration: declaration && expect.stringContaining(declaration) },
  ]);
});

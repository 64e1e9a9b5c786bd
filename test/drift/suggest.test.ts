import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { armoryItem } from '../support/command.js';
import { page, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { FIXED_SCHEMA } from '../support/schemas.js';

async function suggest(path, input, schema = ['--schema', FIXED_SCHEMA]) {
  const { stdout } = await armoryItem(['validate', '--suggest', '--format', 'json', ...schema, path], { input });
  return JSON.parse(stdout).suggestions;
}

test('without --schema, it names the built-in file that has the type', async () => {
  const suggestions = await suggest('-', tooltip('<unheardOf/>'), []);
  expect(suggestions).toMatchObject([{ schemaFile: expect.stringMatching(/^schema\//) }]);
  expect(readFileSync(suggestions[0].schemaFile, 'utf8')).toMatch(/complexType name=["']ItemTooltip["']/);
});

test('counts files, not occurrences, and infers from all that was seen', async () => {
  const dump = folderWith({
    'a.xml': page(tooltip('<luck>3</luck>'), tooltip('<luck>4</luck>')),
    'b.xml': tooltip('<luck>0.5</luck>'),
  });
  expect(await suggest(dump)).toEqual([
    {
      kind: 'element',
      name: 'luck',
      files: 2,
      example: { file: join(dump, 'a.xml'), line: 1, column: 44, xml: '<luck>3</luck>' },
      type: 'ItemTooltip',
      schemaFile: FIXED_SCHEMA.replaceAll('\\', '/'),
      advice: 'Put it in its xs:all.',
      declaration: '<xs:element name="luck" type="xs:decimal" minOccurs="0"/>',
    },
  ]);
});

test("the advice names the schema's own file", async () => {
  const { stdout } = await armoryItem(['validate', '--suggest', '--schema', 'test/codegen/library.xsd', '-'], {
    input: '<shelf a="1"/>',
  });
  expect(stdout).toMatch(/in test\/codegen\/library\.xsd\..*--schema DIR\/library\.xsd\./s);
});

test('a guess is the narrowest type that holds every value', async () => {
  const guesses = [
    [['2147483647', '-2147483648'], 'xs:int'],
    [['2147483648'], 'xs:long'],
    [['-2147483649', '1'], 'xs:long'],
    [['999999999999999'], 'xs:long'],
    [['9999999999999999'], 'xs:string'],
    [['1', '0.5'], 'xs:decimal'],
    [['1', ''], 'IntOrEmpty'],
    [['', '0.5'], 'DecimalOrEmpty'],
    [['2.0', '75.88333333333334'], 'xs:decimal'],
    ...['007', '3.10', '2.00', '+5', '-0', '.5', '5.', '1e2', '0x1F', ' 5', '0.5.0', 'Infinity'].map((text) => [
      [text],
      'xs:string',
    ]),
    [['1', 'x'], 'xs:string'],
    [['9007199254740991'], 'xs:long'],
    [['0.000001234567890123'], 'xs:decimal'],
    [['0.0000012345678901234'], 'xs:string'],
  ];
  const input = guesses.flatMap(([values], at) => values.map((value) => tooltip(`<n${at}>${value}</n${at}>`))).join('');
  expect((await suggest('-', input)).map(({ declaration }) => /type="(.*?)"/.exec(declaration)[1])).toEqual(
    guesses.map(([, type]) => type),
  );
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
  ['<note>a<b/></note>', 'xs:all', 'mixed="true"'],
  ['<name>a<b/></name>', 'hold only text', null],
  ['<damageData><luck/><speed>1</speed></damageData>', 'first in its xs:sequence', 'name="luck"'],
  ['<damageData><speed>1</speed><luck/><dps>1</dps></damageData>', 'after the declaration of speed', 'name="luck"'],
  ['<x:luck/>', 'namespaces', null],
])('says what %s takes', async (content, advice, declaration) => {
  expect(await suggest('-', tooltip(content))).toMatchObject([
    { advice: expect.stringContaining(advice), declaration: declaration && expect.stringContaining(declaration) },
  ]);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { armoryItem, armoryItemProcess, jsonLinesOf } from '../support/command.js';
import { document, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { changedSchema, FIXED_SCHEMA, schemaWith } from '../support/schemas.js';
import { exported } from '../support/sqlite.js';

const GUILD = schemaWith(`<xs:element name="page"><xs:complexType><xs:sequence>
  <xs:element name="guildInfo"><xs:complexType><xs:attribute name="size" type="xs:int"/></xs:complexType></xs:element>
</xs:sequence></xs:complexType></xs:element>`);

const changed = (...pairs) => changedSchema(pairs);

test.each([
  ['validate', '<page><guildInfo size="3"/></page>', 0, '1 other page.\n1 document without error; 0 errors'],
  ['export --out a.db', '<page><guildInfo size="3"/></page>', 0, '0 warnings.\nWrote 1 document to a.db.'],
  ['validate', '<page><guildInfo size="x"/></page>', 1, 'guildInfo/@size is "x"'],
  ['validate', '<page><characterInfo/></page>', 1, 'lacks <guildInfo>'],
  ['parse --full', '<page><guildInfo size="3"/></page>', 0, '{"guildInfo":{"size":3}}'],
  ['parse', '', 2, 'guild.xsd cannot give Items'],
  ['export --out a.csv', '', 2, 'cannot give the table of items'],
])('with a schema of guild pages, %s on %s', async (command, input, status, words) => {
  const result = await armoryItem([...command.split(' '), '--schema', 'guild.xsd', '-'], {
    input,
    cwd: folderWith({ 'guild.xsd': GUILD }),
  });
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(words)]);
});

test('a refused schema exits 2 with its file and line', async () => {
  const schema = 'fixtures/cases/schemas/invalid-negative-length/schema.xsd';
  expect(await armoryItem(['validate', '--schema', schema, 'fixtures'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${schema}:2: `),
  });
});

test('a field that is declared globally is a field in every thread, and no page', () => {
  const schema = changed(
    ['<xs:element name="page"', '<xs:element name="luck" type="xs:int"/>$&'],
    ['<xs:all>', '$&<xs:element ref="luck" minOccurs="0"/>'],
  );
  const { stdout } = armoryItemProcess(['validate', '--jobs', '2', '--schema', schema, '-'], {
    input: `<luck>3</luck>${document('<luck>3</luck>').repeat(5000)}`,
  });
  expect(stdout).toMatch(/wrong-document {2}the root element is <luck>.*5,000 items without error; 1 error/s);
});

test('a schema may widen what an Item does not hold, but gives no wrong Item', async () => {
  const schema = changed(
    ...['itemLevel', 'bonusStamina'].map((name) => [`"${name}" type="IntOrEmpty"`, `"${name}" type="xs:string"`]),
  );
  const input =
    tooltip('<itemLevel>high</itemLevel><bonusStamina>9</bonusStamina>', 1) +
    tooltip('<bonusStamina>high</bonusStamina>', 2);
  const { status, stdout, stderr } = await armoryItem(['parse', '--schema', schema, '-'], { input });
  expect([status, jsonLinesOf(stdout), stderr]).toMatchObject([
    1,
    [{ id: 1, stamina: 9 }],
    expect.stringContaining('An Item needs that'),
  ]);
  expect((await armoryItem(['validate', '--schema', schema, '-'], { input })).status).toBe(0);
});

test('the main job loads neither the generator nor its libraries', async () => {
  const hooks = `export function load(url, context, next) {
    if (/ajv|libxml2|sqlite|generate/.test(url)) throw new Error('loaded ' + url);
    return next(url, context);
  }`;
  const folder = folderWith({
    'hooks.mjs': hooks,
    'watch.mjs': "(await import('node:module')).register('./hooks.mjs', import.meta.url);",
  });
  const run = (...flags) =>
    armoryItemProcess(['validate', ...flags, 'fixtures/set.xml'], {
      env: { NODE_OPTIONS: `--no-warnings --import ${pathToFileURL(join(folder, 'watch.mjs'))}` },
    });
  expect(await run()).toMatchObject({ status: 0, stderr: '' });
  expect((await run('--schema', 'schema/armory.xsd')).stderr).toContain('loaded');
});

test('codegen leaves a file alone that it did not write', async () => {
  const cwd = folderWith({ 'guild.xsd': GUILD });
  writeFileSync(join(cwd, 'index.ts'), 'mine');
  expect(await armoryItem(['codegen', 'guild.xsd', '--out', '.'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('index.ts was not generated'),
  });
  expect(readFileSync(join(cwd, 'index.ts'), 'utf8')).toBe('mine');
});

test('--id works where an item-info page has only one item', async () => {
  const cwd = dirname(changedSchema([], [['<xs:choice minOccurs="0" maxOccurs="unbounded">', '<xs:choice>']]));
  const input = [1, 2].map((id) => `<page><itemInfo><item id="${id}"/></itemInfo></page>`).join('');
  const run = (...command) => armoryItem([...command, '--id', '2', '--schema', 'armory.xsd', '-'], { input, cwd });
  expect(await run('parse', '--full')).toMatchObject({ status: 0, stdout: '{"itemInfo":{"item":{"id":2}}}\n' });
  const both = input.replace('id="2"', '$& level="8"') + tooltip('', 2);
  const database = await exported(['--id', '2', '--schema', 'armory.xsd', '-'], { input: both, cwd });
  expect(database.all('SELECT id, info_level FROM items')).toEqual([{ id: 2, info_level: 8 }]);
});

test('a schema that makes an attribute of the id gives no Item', async () => {
  const schema = changed(['</xs:all>', '$&<xs:attribute name="id" type="xs:int"/>']);
  const input = '<itemTooltip id="7"><name>Ash</name></itemTooltip>';
  expect(await armoryItem(['parse', '--schema', schema, '-'], { input })).toMatchObject({ status: 1, stdout: '' });
});

test('a schema that makes lists of all fields still gives Items, and their first entries as the view', async () => {
  const schema = changed(
    ['<xs:all>', '<xs:choice minOccurs="0" maxOccurs="unbounded">'],
    ['</xs:all>', '</xs:choice>'],
  );
  const run = (...command) =>
    armoryItem([...command, '--schema', schema, '-'], { input: tooltip('<armor>5</armor>'), cwd: folderWith() });
  expect(jsonLinesOf((await run('parse', '--id', '7')).stdout)).toMatchObject([{ id: 7, armor: 5 }]);
  expect(await run('export', '--out', 'a.csv')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/makes a list of id, name, .*only the first entry/),
  });
  const paths = ['fixtures/weapon.xml', 'fixtures/set.xml', 'fixtures/cases/second-spellings.xml', 'fixtures/info'];
  const rowsBy = async (...flags) =>
    (await exported([...flags, ...paths])).all('SELECT * FROM items').map(({ _id, _info, ...row }) => row);
  const rows = await rowsBy('--schema', schema);
  expect(rows).toMatchObject([{ itemLevel: 232 }, { allowedClasses: 'Rogue | Druid' }, {}]);
  expect(rows).toEqual(await rowsBy('--schema', FIXED_SCHEMA));
  expect(await rowsBy('--schema', schema, '--name', 'cleaver')).toMatchObject([{ id: 900001, sellPrice: 120500 }]);
  const twice = tooltip('<armor>5</armor><armor>6</armor>');
  expect((await exported(['--schema', schema, '-'], { input: twice })).all('SELECT armor FROM items')).toEqual([
    { armor: 5 },
  ]);
});

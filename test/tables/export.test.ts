import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import sqlite from 'node-sqlite3-wasm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ARMORY } from '../../src/armory/schema.js';
import { Database } from '../../src/tables/database.js';
import { tablesFor } from '../../src/tables/tables-for.js';
import { armoryItem, CLI } from '../support/command.js';
import { document, page, tooltip } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { changedSchema, complex, IS_SCHEMA_UNEDITED, schemaWith, XSI } from '../support/schemas.js';
import { answersOfTheManual, expectEveryValue, exported } from '../support/sqlite.js';

const WEAPON = resolve('fixtures/weapon.xml');
const LISTS = ['sockets', 'allowedClasses', 'spells', 'itemSet.items', 'itemSet.bonuses', 'cost.tokens'];
const info = (id, lang, price, name = 'a') =>
  `<page lang="${lang}"><itemInfo><item id="${id}" name="${name}"><cost sellPrice="${price}"/></item></itemInfo></page>`;
const inLanguage = (lang, ...tooltips) => page(...tooltips).replace('<page', `<page lang="${lang}"`);

test('every value of every page is in a cell', async () => {
  const clones = ['reagent-for', 'mini-search', 'world-drop-summary', 'is-heroic-and-key'].map(
    (name) => `fixtures/cases/clones/${name}.xml`,
  );
  const files = [
    ...xmlFilesIn('fixtures'),
    ...xmlFilesIn('fixtures/info'),
    ...clones,
    'fixtures/cases/comparison-is-not-the-item.xml',
  ];
  expectEveryValue(await exported(files), files);
});

test('the view has the whole item, typed, with NULL for what is absent', async () => {
  const database = await exported([
    'fixtures/weapon.xml',
    'fixtures/recipe.xml',
    'fixtures/info',
    'fixtures/cases/second-spellings.xml',
  ]);
  expect(database.all('SELECT * FROM items')).toMatchObject([
    {
      ...{
        file: 'fixtures/weapon.xml',
        lang: 'en_us',
        name: "Lantern-Keeper's Cleaver",
        itemLevel: 232,
        speed: 3.4,
        damageMin: 410,
        armor: null,
      },
      ...{
        qualityName: 'Legendary',
        className: 'Weapon',
        slotName: 'Two-Hand',
        dropRateName: '15-24%',
        bonusSpirit: -8,
      },
      ...{ sourceType: 'sourceType.creatureDrop', creatureName: 'The Lantern-Keeper', sellPrice: 120500 },
    },
    { name: 'Pattern: Ashen Cap', dps: null, sellPrice: null, bonusStamina: null },
    { bonusResilienceRating: expect.any(Number), sourceType: expect.any(String) },
  ]);
  expect(database.get('PRAGMA user_version')).toEqual({ user_version: 1 });
  expect(database.get('PRAGMA integrity_check')).toEqual({ integrity_check: 'ok' });
  const joined = `SELECT items.id, (SELECT count(*) FROM damageData_damage WHERE _parent = items._id) AS ranges,
    (SELECT name FROM vendors_creature WHERE _parent = items._info) AS vendor FROM items LIMIT 2`;
  expect(database.all(joined)).toEqual([
    { id: 900001, ranges: 2, vendor: 'Wick-Seller Orla' },
    { id: 900002, ranges: 0, vendor: null },
  ]);
  expect(Object.keys(database.get('SELECT * FROM items')).slice(-8)).toEqual(['_id', '_info', ...LISTS]);
  const product = `SELECT made.name FROM itemTooltips_itemTooltip t JOIN spellData_spell s ON s._parent = t._id
    JOIN spell_itemTooltip made ON made._parent = s._id WHERE t.name LIKE 'Pattern%'`;
  expect(database.all(product)).toEqual([{ name: 'Ashen Cap' }]);
});

test("duplicates multiply no row, and an item-info page of the tooltip's language comes first", async () => {
  const input = [
    info(1, 'en', 10),
    info(1, 'fr', 20),
    info(1, 'fr', 30),
    ...['fr', 'de'].map((lang) => inLanguage(lang, tooltip('', 1))),
  ].join('\n');
  expect((await exported(['-'], { input })).all('SELECT line, lang, sellPrice FROM items')).toEqual([
    { line: 4, lang: 'fr', sellPrice: 20 },
    { line: 5, lang: 'de', sellPrice: 10 },
  ]);
});

test('text stays text, and an error costs only its tooltip', async () => {
  const name = "007'); DROP TABLE documents; --";
  const input = page(
    tooltip(`<name>${name}</name><icon>007</icon><randomEnchantData/>`, 1),
    tooltip('<armor>x</armor>', 2),
    '<itemTooltip/>',
  );
  expect(
    (await exported(['-'], { input, status: 1 })).all('SELECT id, name, icon, randomEnchantData FROM items'),
  ).toEqual([{ id: 1, name, icon: '007', randomEnchantData: 1 }]);
});

test.each([[['--id', '1']], [['--name', 'epee']]])(
  "%j keeps the item's own item-info page, in any language, and no other",
  async (flags) => {
    const input =
      info(1, 'en', 10, 'Sword') +
      info(2, 'en', 20, 'Cap') +
      inLanguage('fr', tooltip('<name>Épée</name>', 1), tooltip('', 2));
    const database = await exported([...flags, '-'], { input });
    expect(database.all('SELECT id, sellPrice FROM items')).toEqual([{ id: 1, sellPrice: 10 }]);
    expect(database.all('SELECT id FROM itemInfo_item')).toEqual([{ id: 1 }]);
  },
);

test('where only an item-info page has the id, words and status agree', async () => {
  const run = (id, out) => armoryItem(['export', 'fixtures/info', '--id', id, '--out', join(folderWith(), out)]);
  expect(await run('900001', 'a.db')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^1 file.*Wrote 1 document/s),
  });
  const nothing = { status: 1, stderr: expect.stringMatching(/^No item matches.*was not written/s) };
  expect([await run('900001', 'a.csv'), await run('1', 'a.db')]).toMatchObject([nothing, nothing]);
});

test('a new line in the schema is a new column, also where SQLite would take it for another', async () => {
  const lines = ['luck', 'LUCK', 'file', '_id'].map(
    (name) => `<xs:element name="${name}" type="xs:int" minOccurs="0"/>`,
  );
  const schema = changedSchema([['<xs:all>', `$&${lines.join('')}`]]);
  const input = tooltip('<luck>1</luck><LUCK>2</LUCK><file>3</file><_id>4</_id>');
  expect((await exported(['--schema', schema, '-'], { input })).get('SELECT * FROM items')).toMatchObject({
    file: '-',
    luck: 1,
    LUCK_: 2,
    file_: 3,
    _id_: 4,
  });
});

test('a built-in value that a schema lacks keeps its column in the view, as NULL', async () => {
  const schema = changedSchema([[/<xs:element name="frostResist".*/, '']]);
  const database = await exported(['--schema', schema, WEAPON]);
  expect(database.all('SELECT fireResist, frostResist FROM items')).toEqual([{ fireResist: 15, frostResist: null }]);
});

test('any schema gives tables', async () => {
  const xsd = schemaWith(`<xs:element name="guild"><xs:complexType><xs:sequence>
    <xs:element name="member" type="xs:NMTOKENS" maxOccurs="9"/><xs:element ref="guild" minOccurs="0"/>
  </xs:sequence><xs:attribute name="open" type="xs:boolean"/></xs:complexType></xs:element>`);
  const input = '<guild open="true"><member>a b</member><guild><member>c</member></guild></guild>';
  const database = await exported(['--schema', join(folderWith({ 'a.xsd': xsd }), 'a.xsd'), '-'], { input });
  expect(database.all('SELECT _id, open FROM guild')).toEqual([{ _id: 1, open: 1 }]);
  expect(database.all('SELECT _parent, member FROM guild_member')).toEqual([
    { _parent: 1, member: '["a","b"]' },
    { _parent: 3, member: '["c"]' },
  ]);
});

test('a nil that has attributes is NULL in the column of its text', async () => {
  const weight = `<xs:element name="weight" nillable="true"><xs:complexType><xs:simpleContent>
    <xs:extension base="xs:int"><xs:attribute name="unit"/></xs:extension>
  </xs:simpleContent></xs:complexType></xs:element>`;
  const xsd = schemaWith(complex(`<xs:sequence>${weight}</xs:sequence>`));
  const input = `<r ${XSI}><weight unit="kg" i:nil="true"/></r>`;
  const database = await exported(['--schema', join(folderWith({ 'a.xsd': xsd }), 'a.xsd'), '-'], { input });
  expect(database.all('SELECT weight, weight_unit FROM r')).toEqual([{ weight: null, weight_unit: 'kg' }]);
});

test('the CSV is the view', async () => {
  const cwd = folderWith();
  const input = tooltip('<name>=1+1</name>');
  const paths = [WEAPON, resolve('fixtures/info'), '-'];
  expect((await armoryItem(['export', ...paths, '--out', 'a.csv'], { cwd, input })).status).toBe(0);
  const rows = parseCsv(readFileSync(join(cwd, 'a.csv')), { bom: true, columns: true });
  expect(rows).toMatchObject([
    {
      file: WEAPON,
      id: '900001',
      dps: '156.76471',
      damageMax: '620',
      bonusSpirit: '-8',
      armor: '',
      sellPrice: '120500',
    },
    { file: "'-", line: '1', id: '7', name: "'=1+1", className: '', damageMax: '', sellPrice: '' },
  ]);
  expect(readdirSync(cwd)).toEqual(['a.csv']);
});

test('the CSV has the released columns, and none for joins', async () => {
  const released = readFileSync('test/released/columns.txt', 'utf8').match(/(?<=^items\.)[^_][\w.]*/gm);
  const out = join(folderWith(), 'a.csv');
  await armoryItem(['export', WEAPON, '--out', out]);
  const [header] = parseCsv(readFileSync(out), { bom: true });
  const names = header.filter((name) => released.includes(name) || name[0] === '_');
  expect(names.toSorted()).toEqual(released.toSorted());
  // Their order follows that of the XSD.
  if (IS_SCHEMA_UNEDITED) expect(names).toEqual(released);
});

test("the CSV ends with the Item's lists, as parse spells them, and the tokens", async () => {
  const input = page(
    tooltip('<armor>x</armor><socketData><socket color="Lost"/></socketData>', 1),
    tooltip('', 2),
    tooltip(`<socketData><socket color="Red"/><socket color="a|b"/></socketData>
      <allowableClasses><class> Mage </class></allowableClasses>
      <spellData><spell><trigger>1</trigger><desc>Glows.</desc>${tooltip('<allowableClasses><class>Rogue</class></allowableClasses>')}</spell></spellData>
      <setData><name>Garb</name><item name="Cap"/><item name="Robe"/><setBonus desc="+1" threshold="2"/></setData>`),
  );
  const out = join(folderWith(), 'a.csv');
  await armoryItem(['export', '-', '--out', out], { input });
  expect(parseCsv(readFileSync(out)).map((cells) => cells.slice(-6))).toEqual([
    LISTS,
    ['', '', '', '', '', ''],
    ['Red | a\\|b', 'Mage', '1: Glows.', 'Cap | Robe', '2: +1', ''],
  ]);
});

test("a tooltip that a person's schema lets lack a socket's colour has no lists, and the others have theirs", async () => {
  const schema = changedSchema([[/(name="color"[^>]*) use="required"/, '$1']]);
  const input = page(...['', 'color="Red"'].map((color) => tooltip(`<socketData><socket ${color}/></socketData>`)));
  const database = await exported(['--schema', schema, '-'], { input });
  expect(database.all('SELECT sockets FROM items')).toEqual([{ sockets: null }, { sockets: 'Red' }]);
});

test('the stored SQL calls no function that an older SQLite lacks', async () => {
  const { sql } = (await exported([WEAPON])).get("SELECT group_concat(sql, ' ') AS sql FROM sqlite_master");
  expect(new Set(sql.match(/\w+(?=\()/g))).toEqual(new Set(['coalesce', 'group_concat', 'trim']));
});

test('dropping the pages that a filter does not want scans no table for each of them', () => {
  const exec = vi.spyOn(sqlite.Database.prototype, 'exec');
  onTestFinished(() => exec.mockRestore());
  const { layout, view } = tablesFor(ARMORY);
  const database = new Database(':memory:', layout, view);
  const plan = exec.mock.contexts[0].all('EXPLAIN QUERY PLAN DELETE FROM documents WHERE _id = 1');
  database.close();
  expect(plan.map(({ detail }) => detail)).toEqual([expect.stringMatching(/^SEARCH documents/)]);
});

test.each(['a.db-wal', 'a.db-journal'])('beside %s, no database is written', async (journal) => {
  for (const files of [{ 'a.db': 'old', [journal]: 'old' }, { [journal]: 'old' }]) {
    const cwd = folderWith(files);
    const { status, stderr } = await armoryItem(['export', WEAPON, '--out', 'a.db', '--force'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(`${journal}.*Close the program`)]);
    expect(Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]))).toEqual(
      files,
    );
  }
});

const AS_FIRST_PROCESS = ['--pid', '--fork', '--kill-child'];

test.skipIf(spawnSync('unshare', [...AS_FIRST_PROCESS, 'true']).status !== 0).each(['parse', 'export --out a.db'])(
  "a signal ends %s where it is a container's first process",
  async (command) => {
    const cwd = folderWith();
    const parent = spawn('unshare', [...AS_FIRST_PROCESS, process.execPath, CLI, ...command.split(' '), '-'], { cwd });
    onTestFinished(() => parent.kill('SIGKILL'));
    parent.stdin.write(document('<luck/>').repeat(3));
    await once(parent.stderr, 'data');
    const pid = Number(spawnSync('pgrep', ['-P', String(parent.pid)]).stdout);
    expect(pid).toBeGreaterThan(1);
    process.kill(pid, 'SIGTERM');
    expect([(await once(parent, 'close'))[0], readdirSync(cwd)]).toEqual([143, []]);
  },
);

test("the manual's queries give the rows that it shows", async () => {
  const older = readFileSync(WEAPON, 'utf8').replace('<itemLevel>232', '<itemLevel>226');
  const sameInBoth = ['fixtures/set.xml', 'fixtures/set.xml'];
  const old = ['-', 'fixtures/russian.xml', ...sameInBoth];
  const answers = await answersOfTheManual(
    ['fixtures/weapon.xml', 'fixtures/recipe.xml', 'fixtures/info', 'fixtures/cases/cut-off.xml', ...sameInBoth],
    old,
    { input: older, status: 1 },
  );
  expect(answers).toHaveLength(7);
  for (const { rows, shown } of answers) expect(rows.map((row) => `${row.join('|')}\n`).join('')).toBe(shown);
});

test("the manual's query for who drops an item has no row for a creature without a name", async () => {
  const source = '<itemSource areaName="" creatureName="" value="sourceType.creatureDrop"/>';
  const paths = [folderWith({ 'a.xml': document(source, 900001) }), 'fixtures/info'];
  const [, drops] = await answersOfTheManual(paths, paths);
  expect(drops.rows).toEqual([['The Lantern-Keeper', 'Ash Vale']]);
});

test('a column that elements of two types share keeps the values of both', async () => {
  const listOf = (name, content) =>
    `<xs:element name="${name}" maxOccurs="9"><xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType></xs:element>`;
  const list = (name, type) => listOf(name, listOf('box', `<xs:element name="code" type="xs:${type}" maxOccurs="9"/>`));
  const cwd = folderWith({
    'a.xsd': schemaWith(complex(`<xs:sequence>${list('a', 'int')}${list('b', 'string')}</xs:sequence>`)),
    'a.xml': '<r><a><box><code>7</code></box></a><b><box><code>007</code></box></b></r>',
  });
  const database = await exported(['--schema', 'a.xsd', 'a.xml'], { cwd });
  expect(database.all('SELECT code FROM box_code ORDER BY _id')).toEqual([{ code: 7 }, { code: '007' }]);
});

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInTooltips, readPage } from '../../src/armory/read-page.js';
import { toItem } from '../../src/index.js';
import { Database } from '../../src/tables/database.js';
import { toRows } from '../../src/tables/rows.js';
import { tablesFor } from '../../src/tables/tables-for.js';
import { seeded } from '../support/arbitraries.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { tooltip } from '../support/documents.js';
import { drifted, redrawn } from '../support/edits.js';
import { fixture, folderWith, xmlFilesIn } from '../support/files.js';
import { documentOf, growFrom, load } from '../support/growth.js';
import { libxml2With } from '../support/libxml2.js';
import { FIXED_SCHEMA } from '../support/schemas.js';
import { exported } from '../support/sqlite.js';

const pagesIn = (folder) => xmlFilesIn(folder).map((file) => readFileSync(file));
const RIGHT = [...pagesIn('fixtures'), ...pagesIn('fixtures/info')];

/** All that a schema makes of these pages. */
function resultsOf(schemaFile, pages) {
  const schema = load(schemaFile);
  const read = (options) => pages.map((xml) => readPage(documentOf(xml, schema), { schema, ...options }));
  const readings = read({ strict: true });
  expect(readings.flatMap(({ faults }) => faults.map(({ message }) => message))).toEqual([]);
  const { layout, view } = tablesFor(schema);
  const database = new Database(':memory:', layout, view);
  for (const reading of readings) {
    const rows = toRows(reading.value, layout.roots.get(reading.root), { tooltips: reading.tooltips });
    database.add({ file: '', line: 1, lang: null, kind: reading.kind, ...rows });
  }
  const [names, ...rows] = database.items();
  database.close();
  return {
    trees: readings.map(({ value }) => value),
    items: read({ forItems: true }).map((reading) => builtInTooltips(reading).map(toItem)),
    rows: rows.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]]))),
    tables: [...layout.tables].flatMap(([path, { name, columns }]) => {
      const table = `${path} as ${name}`;
      return [table, ...Array.from(columns, ([step, column]) => `${table}, ${step} as ${column.name}`)];
    }),
  };
}

/** Trees less the elements and attributes of these names, under any key that they may have. */
function without(trees, names) {
  const isNamed = (key) => names.includes(key.replace(/^@|_+$/g, ''));
  const isOrder = (key) => key === '$order' && names.length > 0;
  return JSON.parse(JSON.stringify(trees, (key, value) => (isNamed(key) || isOrder(key) ? undefined : value)));
}

const BY_THE_FIXED_SCHEMA = resultsOf(FIXED_SCHEMA, RIGHT);

/** Grows a schema from each dump in turn, and holds each step to the two laws. Returns the last schema. */
async function growLawfully(dumps, from = FIXED_SCHEMA) {
  let schema = from;
  let valid = RIGHT;
  let before = from === FIXED_SCHEMA ? BY_THE_FIXED_SCHEMA : resultsOf(from, valid);
  for (const pages of dumps) {
    const grown = await growFrom(pages, schema);
    schema = grown.schema;
    valid = [...valid, ...pages];

    expect([grown.written.unplaced, grown.written.left]).toEqual([[], []]);
    const isValid = libxml2With(schema);
    expect(valid.filter((xml) => !isValid(xml)).map(String)).toEqual([]);
    const after = resultsOf(schema, valid);
    expect(after.trees).toHaveLength(valid.length);

    // A tree may differ only where the report says so. An Item and a cell may not differ at all.
    const earlier = (results) => after[results].slice(0, before[results].length);
    const named = grown.changes.map(({ name }) => name.replace('@', ''));
    expect(without(earlier('trees'), named)).toEqual(without(before.trees, named));
    expect(earlier('items')).toEqual(before.items);
    expect(before.rows).not.toEqual([]);
    expect(earlier('rows')).toMatchObject(before.rows);
    const kept = new Set(after.tables);
    expect(before.tables.filter((name) => !kept.has(name))).toEqual([]);
    before = after;
  }
  return schema;
}

async function expectCase(folder, tooltips, rows) {
  const dumps = readdirSync(folder).map((nth) => join(folder, nth));
  const schema = await growLawfully(dumps.map(pagesIn));
  const pages = jsonLinesOf((await armoryItem(['parse', '--full', '--schema', schema, ...dumps])).stdout);
  expect(pages.flatMap((page) => page.itemTooltips?.itemTooltip ?? [])).toMatchObject(tooltips);
  expect((await exported(['--schema', schema, ...dumps])).all('SELECT * FROM items')).toMatchObject(rows);
}

const rowsUnder = async (schema, pages) =>
  (await exported(['--schema', schema, '-'], { input: pages.join('\n') })).all('SELECT * FROM items');

test.each([
  [
    'first-attribute',
    [{ itemLevel: { value: 200, scaled: 1 } }],
    [{ itemLevel: 200, bonusSpirit: 8, bonusSpirit_base: 3 }],
  ],
  [
    'name-of-a-column',
    [{ speed: 30, damageData: { speed: 2.6 } }],
    [{ speed: 2.6, speed_: 30, sellPrice: 500, sellPrice_: 9 }],
  ],
  ['other-page', [], []],
  [
    'pairs',
    [{ stats: { stat: ['str', 'agi', 'sta'], amount: [5, 7], $order: ['stat', 'amount', 'stat', 'stat', 'amount'] } }],
    [{ id: 1 }],
  ],
  [
    'repeats-in-all',
    [{ id: 1, tag: ['a', 'b'], armor: { value: 3 }, equipData: { slot: ['x', 'y'] } }],
    [{ armor: 3 }],
  ],
  [
    'second-dump',
    [
      { tier: '1', lore: { line: ['a'] }, mog: 5, box: {} },
      { tier: 'gold', mog: null, box: { n: 6 } },
    ],
    [
      { tier: 1, box: 1 },
      { tier: 'gold', box_n: 6 },
    ],
  ],
  [
    'text-among-elements',
    [{ story: { $text: ['Forged in ', '.'], b: ['ash'], $order: ['$text', 'b', '$text'] } }],
    [{ id: 1 }],
  ],
  [
    'trailing-zero',
    [
      { patch: '3.10', weight: 2 },
      { patch: '3.1', weight: 2.5 },
    ],
    [{ patch: '3.10' }, { patch: '3.1' }],
  ],
  [
    'varying-place',
    [{ damageData: { school: 1, dps: 5.5 } }, { damageData: { speed: 2.6 } }],
    [{ dps: 5.5, school: 1 }, { dps: 7.5 }],
  ],
])('both laws hold for %s', async (name, tooltips, rows) => {
  expect(readdirSync('fixtures/cases/growth')).toHaveLength(9);
  await expectCase(join('fixtures/cases/growth', name), tooltips, rows);
});

test.each([
  [
    'attribute-named-value',
    [{ stat: { '@value': 9 } }, { stat: { value: 5, '@value': 3 } }],
    [
      { stat: 1, stat_value: 9, stat_text: null },
      { stat: 1, stat_value: 3, stat_text: 5 },
    ],
  ],
  ['blank-container', [{ gems: {} }, { gems: { gem: 1 } }], [{ gems: 1, gems_gem: null }, { gems_gem: 1 }]],
  ['deep', [{ rank: { level: 3 } }, { rank: { rank: { rank: {} } } }], [{ rank_level: 3 }, { rank_rank: 1 }]],
  ['empty-cdata', [{ lore: '' }], [{ lore: '' }]],
  ['single-becomes-list', [{ luck: [5] }, { luck: [6, 7] }], [{ luck: 5 }, { luck: 6 }]],
  [
    'text-gains-elements',
    [{ lore: { $text: ['Forged in ash.'] } }, { lore: { b: ['fire'] } }],
    [{ lore: 'Forged in ash.' }, { lore: 'Forged in fire.' }],
  ],
  [
    'type-name',
    [{ arenaTeam: { rating: 2 } }, { arena: { team: { size: 3 } } }],
    [{ arenaTeam_rating: 2 }, { arena_team_size: 3 }],
  ],
])('both laws hold for %s', (name, tooltips, rows) =>
  expectCase(join('fixtures/cases/regrowth', name), tooltips, rows),
);

test.each([
  [
    'a parent becomes a list',
    [
      '<box k="1"><in><n>2</n><tag/><tag/></in></box>',
      '<box k="3"><in><n>4</n></in></box><box k="5"><in><n>6</n></in></box>',
    ],
    [
      { box_k: 1, box_in_n: 2 },
      { box_k: 3, box_in_n: 4 },
    ],
  ],
  [
    'a container gains text',
    ['<box><n>1</n></box>', '<box>a<n>2</n></box>'],
    [
      { box: 1, box_n: 1 },
      { box: 1, box_n: 2 },
    ],
  ],
  [
    'a number gains elements',
    ['<n>5</n>', '<n>1 <b>2.0</b> <i><u>3</u> <u/></i>.</n>', '<n><b>x</b><i>y</i><b>z</b></n>'],
    [{ n: 5 }, { n: '1 2.0 3 .' }, { n: 'xyz' }],
  ],
  [
    'a number that may be empty becomes text',
    ['<n/>', '<n a="1">1</n>', '<n a="">2</n>', '<n a="x">y</n>'],
    [{ n_text: null, n_a: null }, { n_a: 1 }, { n_text: 2 }, { n_a: 'x', n_text: 'y' }],
  ],
  [
    'an empty element gains white space, an attribute and then text',
    ['<box/>', '<box>\n</box>', '<box k="1"/>', '<box>7</box>'],
    [{ box: 1 }, { box: 1, box_text: null }, { box_k: 1 }, { box: 1, box_text: 7 }],
  ],
  [
    'a container gains an empty CDATA section',
    ['<box><n>1</n></box>', '<box><![CDATA[]]><n>2</n></box>'],
    [{ box_n: 1 }, { box_n: 2 }],
  ],
  [
    'elements nest ever deeper',
    [15, 18, 60].map((levels) => `${'<a>'.repeat(levels)}<n k="1">1</n>${'</a>'.repeat(levels)}`),
    [{ a: 1 }, { a: 1 }, { a: 1 }],
  ],
  [
    'an empty element gains text, then elements, then repeats',
    ['<box/><box_text>a</box_text>', '<box>7</box>', '<box>a<b>c</b></box>', '<box>d</box><box>e</box>'],
    [
      { box: 1, box_text: 'a', box_text_: null },
      { box: 1, box_text_: 7 },
      { box: 1, box_text_: 'ac' },
      { box: 1, box_text_: 'd' },
    ],
  ],
])('the columns keep their values when %s', async (_, contents, rows) => {
  const pages = contents.map((content) => tooltip(content));
  const schema = await growLawfully(pages.map((xml) => [xml]));
  expect(await rowsUnder(schema, pages)).toMatchObject(rows);
});

test('a container that held only white space is no mixed content once it has elements', async () => {
  const pages = [tooltip('<gems k="1">\n</gems>'), tooltip('<gems>\n <gem>1</gem>\n</gems>')];
  const { trees } = resultsOf(await growLawfully(pages.map((xml) => [xml])), pages);
  expect(trees.map(({ itemTooltips }) => itemTooltips.itemTooltip[0].gems)).toEqual([{ k: 1 }, { gem: 1 }]);
});

test('the table of a list that was a single value has every entry, and export says where the rest is', async () => {
  const pages = [tooltip('<luck>5</luck>'), tooltip('<luck>6</luck><luck>7</luck>')];
  const schema = await growLawfully(pages.map((xml) => [xml]));
  const input = pages.join('\n');
  const entries = (await exported(['--schema', schema, '-'], { input })).all('SELECT luck FROM itemTooltip_luck');
  expect(entries).toEqual([{ luck: 5 }, { luck: 6 }, { luck: 7 }]);
  const { stderr } = await armoryItem(['export', '--schema', schema, '-', '--out', join(folderWith(), 'a.csv')], {
    input,
  });
  expect(stderr).toContain(
    'makes a list of luck, so the view items has only the first entry; the SQLite tables have all.\n',
  );
});

const inCase = (name) => ['1', '2'].map((nth) => pagesIn(join('fixtures/cases/guesses', name, nth)));

test.each([
  ['empty', inCase('text-beside-a-backslash')],
  ['a container', ['<lore><b/></lore>', '<icon>a\\b</icon><lore>Old<b/></lore>'].map((content) => [tooltip(content)])],
])('text in what was guessed to be %s is no wrapper, whatever a value holds', async (_, dumps) => {
  const rows = await rowsUnder(await growLawfully(dumps), dumps.flat());
  expect(rows[1].icon).toContain('\\');
});

test("a text's column has all of its text, also from elements so deep that they have no type", async () => {
  const deep = `${'<n>'.repeat(22)}b<n k="no text">c</n>d${'</n>'.repeat(22)}`;
  const pages = [tooltip('<lore>old</lore>'), tooltip(`<lore>a${deep}e</lore>`)];
  const schema = await growLawfully(pages.map((xml) => [xml]));
  expect(await rowsUnder(schema, pages)).toMatchObject([{ lore: 'old' }, { lore: 'abcde' }]);
});

test('a table keeps its name and its rows when an earlier element becomes a list', async () => {
  const dumps = inCase('older-table');
  const database = await exported(['--schema', await growLawfully(dumps), '-'], { input: dumps.flat().join('') });
  expect(database.all('SELECT bonus FROM gem_slot_bonus')).toEqual([{ bonus: 1 }, { bonus: 2 }]);
  expect(database.all('SELECT slot_bonus FROM gem_slot_bonus_').map(Object.values)).toEqual([[9], [9], [8]]);
});

test('and so does a column of a table that the new list shares', async () => {
  const pages = [
    '<all><box><n K="1"/></box><box/></all><box><n k="2"/><n k="3"/></box>',
    '<all><box><n K="4"/><n K="5"/></box></all>',
  ].map((content) => tooltip(content));
  const schema = await growLawfully(pages.map((xml) => [xml]));
  const database = await exported(['--schema', schema, '-'], { input: pages[0] });
  expect(database.all('SELECT k, K_ FROM box_n').map(Object.values)).toEqual([
    [null, 1],
    [2, null],
    [3, null],
  ]);
});

test('a name that a later dump brings takes no key and no column from an earlier one', async () => {
  const pages = [
    '<itemTooltip tier="1"><id>1</id><equipData><rank>2</rank></equipData><box><n>3</n></box></itemTooltip>',
    '<itemTooltip name="a"><id>2</id><name>Ash</name><tier>4</tier><rank>5</rank><box n="6"/><itemSource value="b"><value>c</value></itemSource></itemTooltip>',
  ];
  expect(await rowsUnder(await growLawfully(pages.map((xml) => [xml])), pages)).toMatchObject([
    { tier: 1, rank: 2, box_n: 3 },
    { tier_: 4, rank_: 5, box_n_: 6, name: 'Ash', name_: 'a', sourceType: 'b' },
  ]);
});

test("a new element takes no name from an Item's list, and one that a release declared keeps its own", async () => {
  const lists =
    '<socketData><socket color="Red"/></socketData><allowableClasses><class k="1">Mage</class></allowableClasses>';
  const pages = [tooltip(`${lists}<sockets>2</sockets>`), tooltip(`${lists}<Sockets_>3</Sockets_>`)];
  const schema = await growLawfully([[pages[0]]]);
  expect(await rowsUnder(schema, [pages[0]])).toMatchObject([{ sockets: 'Red', sockets_: 2, allowedClasses: 'Mage' }]);

  const released = join(dirname(schema), 'released.xsd');
  writeFileSync(released, readFileSync(schema, 'utf8').replace(' armory:yields="true"', ''));
  expect(await rowsUnder(await growLawfully([[pages[1]]], released), pages)).toMatchObject([
    { sockets: 2, sockets_: 'Red' },
    { sockets: null, sockets_: 'Red', Sockets__: 3 },
  ]);
});

test('nor does it take that of the tokens', async () => {
  const pages = [tooltip('<cost.tokens>2</cost.tokens>')];
  const schema = await growLawfully([pages]);
  expect(await rowsUnder(schema, pages)).toMatchObject([{ 'cost.tokens': null, 'cost.tokens_': 2 }]);
});

const overDumps = (pages, count) =>
  fc.array(fc.array(pages, { minLength: 3, maxLength: 6 }), { minLength: count, maxLength: count });

test('both laws hold for pages that drift at random over three dumps', async () => {
  const pages = drifted(['weapon', 'recipe', 'set', 'info/cleaver'].map(fixture));
  const property = fc.asyncProperty(overDumps(pages, 3), async (dumps) => {
    await growLawfully(dumps);
  });
  await fc.assert(property, { ...seeded(8), endOnFailure: true });
});

test('both laws hold where the same few elements take another shape in each dump', async () => {
  const property = fc.asyncProperty(fc.array(redrawn(), { minLength: 4, maxLength: 4 }), async (contents) => {
    await growLawfully(contents.map((content) => [tooltip(content)]));
  });
  await fc.assert(property, { ...seeded(4), endOnFailure: true });
});

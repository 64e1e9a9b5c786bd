import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPage } from '../../src/armory/read-page.js';
import { ARMORY, schemaFor, treeRoots } from '../../src/armory/schema.js';
import { Grower } from '../../src/cli/growth.js';
import { compile } from '../../src/codegen/generate.js';
import { split } from '../../src/documents/split.js';
import { toItem } from '../../src/index.js';
import { Database } from '../../src/tables/database.js';
import { ItemsView } from '../../src/tables/items-view.js';
import { layOut } from '../../src/tables/layout.js';
import { toRows } from '../../src/tables/rows.js';
import { seeded } from '../support/arbitraries.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { drifted } from '../support/edits.js';
import { fixture, folderWith, xmlFilesIn } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { exported } from '../support/sqlite.js';

const CASES = 'fixtures/cases/growth';
const RIGHT = [...xmlFilesIn('fixtures'), ...xmlFilesIn('fixtures/info')];
const run = (schema, ...args) => armoryItem([...args, '--schema', schema]);

const BUILT_IN = layOut(ARMORY, treeRoots(ARMORY));
const RELEASED_COLUMNS = readFileSync('test/released/columns.txt', 'utf8').match(/(?<=^items\.)\w+/gm);

const load = (file) => ({ ...schemaFor(compile(file, readFileSync)), file });
const documentOf = (file, { outline }) => [...split(readFileSync(file), {}, outline)][0];

/** All that a schema makes of these files. */
function resultsOf(schema, files) {
  const read = (options) => files.map((file) => readPage(documentOf(file, schema), { schema, ...options }));
  const readings = read({ strict: true });
  expect(readings.flatMap(({ faults }) => faults.map(({ message }) => message))).toEqual([]);
  const layout = layOut(schema, treeRoots(schema), BUILT_IN);
  const database = new Database(':memory:', layout, new ItemsView(layout, BUILT_IN));
  for (const { root, value, kind } of readings)
    database.add({ file: '', line: 1, lang: null, kind, rows: toRows(value, layout.roots.get(root)) });
  const [names, ...rows] = database.items();
  database.close();
  return {
    trees: readings.map(({ value }) => value),
    items: read({ forItems: true }).map(({ tooltips }) => tooltips.map(toItem)),
    rows: rows.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]]))),
  };
}

/** Trees less the elements and attributes of these names, under any key that they may have. */
function without(trees, names) {
  const isNamed = (key) => names.includes(key.replace(/^@|_+$/g, ''));
  const isOrder = (key) => key === '$order' && names.length > 0;
  return JSON.parse(JSON.stringify(trees, (key, value) => (isNamed(key) || isOrder(key) ? undefined : value)));
}

/** Grows the built-in schema from each dump in turn, and holds each step to the two laws. Returns the last schema. */
async function growLawfully(dumps) {
  let schema = { ...ARMORY, file: resolve('schema/armory.xsd') };
  let valid = RIGHT;
  for (const files of dumps.map(xmlFilesIn)) {
    const before = resultsOf(schema, valid);
    const grower = new Grower({ schema: schema.file, write: folderWith() });
    for (const file of files) {
      const document = documentOf(file, schema);
      grower.add(readPage(document, { schema, strict: true }), { file, document });
    }
    const { written, changes } = (await grower.finish(true)).outcome;
    schema = load(written.files[0]);

    expect([written.unplaced, written.left]).toEqual([[], []]);
    const isValid = libxml2With(schema.file);
    expect([...valid, ...files].filter((file) => !isValid(readFileSync(file)))).toEqual([]);
    expect(resultsOf(schema, files).trees).toHaveLength(files.length);

    const after = resultsOf(schema, valid);
    const namesOf = (some) => some.map(({ name }) => name.replace('@', ''));
    expect(without(after.trees, namesOf(changes))).toEqual(without(before.trees, namesOf(changes)));
    expect(after.items).toEqual(before.items);
    const widened = namesOf(changes.filter(({ change }) => !change.includes('first attribute')));
    const isKept = ([column]) => RELEASED_COLUMNS.includes(column) || !widened.some((name) => column.includes(name));
    expect(after.rows).toMatchObject(before.rows.map((row) => Object.fromEntries(Object.entries(row).filter(isKept))));
    valid = [...valid, ...files];
  }
  return schema.file;
}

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
    [{ tier: '1', box: 1 }, { box_n: 6 }],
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
  expect(readdirSync(CASES)).toHaveLength(9);
  const dumps = ['1', '2'].map((nth) => join(CASES, name, nth)).filter(existsSync);
  const schema = await growLawfully(dumps);
  const pages = jsonLinesOf(run(schema, 'parse', '--full', ...dumps).stdout);
  expect(pages.flatMap((page) => page.itemTooltips?.itemTooltip ?? [])).toMatchObject(tooltips);
  expect(exported(['--schema', schema, ...dumps]).all('SELECT * FROM items')).toMatchObject(rows);
});

test('a name that a later dump brings takes no key and no column from an earlier one', async () => {
  const dumps = [
    '<itemTooltip tier="1"><id>1</id><equipData><rank>2</rank></equipData><box><n>3</n></box></itemTooltip>',
    '<itemTooltip name="a"><id>2</id><name>Ash</name><tier>4</tier><rank>5</rank><box n="6"/><itemSource value="b"><value>c</value></itemSource></itemTooltip>',
  ].map((xml) => folderWith({ 'a.xml': xml }));
  expect(exported(['--schema', await growLawfully(dumps), ...dumps]).all('SELECT * FROM items')).toMatchObject([
    { tier: 1, rank: 2, box_n: 3 },
    { tier_: 4, rank_: 5, box_n_: 6, name: 'Ash', name_: 'a', sourceType: 'b' },
  ]);
});

test('both laws hold for pages that drift at random over three dumps', async () => {
  const pages = drifted(['weapon', 'recipe', 'set', 'info/cleaver'].map(fixture));
  const dumps = fc.array(fc.array(pages, { minLength: 4, maxLength: 8 }), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(dumps, async (all) => {
    await growLawfully(all.map((dump) => folderWith(Object.fromEntries(dump.map((xml, at) => [`${at}.xml`, xml])))));
  });
  await fc.assert(property, { ...seeded(8), endOnFailure: true });
}, 180_000);

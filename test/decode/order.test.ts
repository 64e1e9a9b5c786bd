import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decode, decodeItem } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { page, thrownBy, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { codecFor, schemaWith } from '../support/schemas.js';
import { exported } from '../support/sqlite.js';

const caseOf = (name) => `fixtures/cases/codecs/${name}/schema.xsd`;
const [sums, lore] = ['choice-order', 'mixed'].map((name) => codecFor(caseOf(name), readFileSync));
const bodyOf = (xml) => xml.replace(/^<\?.*\n|\n$/g, '');
const flat = (xml) => bodyOf(xml).replace(/\n */g, '');

test.each([
  ['<add>2</add><add>4</add><mul>3</mul>', { add: [2, 4], mul: [3] }],
  ['<add>2</add><mul>3</mul><add>4</add>', { add: [2, 4], mul: [3], $order: ['add', 'mul', 'add'] }],
  ['<mul>3</mul><add>2</add>', { add: [2], mul: [3], $order: ['mul', 'add'] }],
])('%s keeps its order', (content, r) => {
  expect(sums.decode(`<r>${content}</r>`)).toEqual({ r });
  expect(flat(sums.encode({ r }))).toBe(`<r>${content}</r>`);
});

test.each([
  [{ add: [2, 4, 5], mul: [3, 6] }, '2 3 4 5 6'],
  [{ add: [2], mul: [3] }, '2 3'],
  [{ add: [2, 4] }, '2 4'],
])('the lists %j are written whole under a stale $order', (lists, numbers) => {
  const xml = sums.encode({ r: { ...lists, $order: ['add', 'mul', 'add'] } });
  expect(bodyOf(xml).match(/\d/g).join(' ')).toBe(numbers);
});

test.each([[['sub']], ['add']])('%j is no $order', ($order) => {
  expect(thrownBy(() => sums.encode({ r: { add: [1], $order } })).message).toContain('/r has a wrong $order');
});

test("the Armory's own lists keep their order, and a single field brings none about", () => {
  const setOf = (content) => decode(tooltip(`<setData>${content}</setData>`)).itemTooltips.itemTooltip[0].setData;
  const item = '<item name="a"/>';
  const bonus = '<setBonus threshold="2" desc="b"/>';
  expect(setOf(`<name/>${item}${bonus}`)).not.toHaveProperty('$order');
  expect(setOf(`<name/>${item}${bonus}${item}`).$order).toEqual(['item', 'setBonus', 'item']);
  const empty = '<itemTooltip><randomEnchantData><enchant/><suffix/></randomEnchantData></itemTooltip>';
  expect(thrownBy(() => decodeItem(empty)).code).toBe('no-item');
});

test('--id leaves each comparison where it stood', async () => {
  const input = page(tooltip('', 1), tooltip('', 2), '<comparisonTooltips/>', tooltip('', 3));
  const [tree] = jsonLinesOf((await armoryItem(['parse', '--full', '--id', '3', '-'], { input })).stdout);
  expect(tree.itemTooltips.$order).toEqual(['comparisonTooltips', 'itemTooltip']);
});

test.each([
  ['Forged in <b>ash</b>.', { $text: ['Forged in ', '.'], b: ['ash'], $order: ['$text', 'b', '$text'] }],
  [
    '\n <b>a</b>\n <i>c</i>\n',
    { $text: ['\n ', '\n ', '\n'], b: ['a'], i: ['c'], $order: ['$text', 'b', '$text', 'i', '$text'] },
  ],
  ['<b>a</b><i>c</i>', { b: ['a'], i: ['c'] }],
  ['a &amp; c', { $text: ['a & c'] }],
])('the mixed content %j is kept, with its white space', (content, value) => {
  expect(lore.decode(`<lore>${content}</lore>`, { strict: true })).toEqual({ lore: value });
  expect(bodyOf(lore.encode({ lore: value }))).toBe(`<lore>${content}</lore>`);
});

test('a word of mixed content is not passed over', () => {
  expect(thrownBy(() => lore.decode('<lore>in <u>ash</u></lore>')).message).toContain('holds a part of the text');
});

test('single and inherited elements keep their places in the text, also in the tables', async () => {
  const sequence = (name) => `<xs:sequence><xs:element name="${name}" type="xs:string"/></xs:sequence>`;
  const xsd = schemaWith(`<xs:complexType name="Text" mixed="true"/>
    <xs:complexType name="Note" mixed="true"><xs:complexContent><xs:extension base="Text">${sequence('to')}</xs:extension></xs:complexContent></xs:complexType>
    <xs:element name="r"><xs:complexType><xs:complexContent mixed="true"><xs:extension base="Note">${sequence('by')}</xs:extension></xs:complexContent></xs:complexType></xs:element>`);
  const schema = join(folderWith({ 'a.xsd': xsd }), 'a.xsd');
  const { decode, encode } = codecFor(schema, readFileSync);
  const input = '<r>Dear <to>A</to>, from <by>B</by>!</r>';
  expect([libxml2With(schema)(input), bodyOf(encode(decode(input)))]).toEqual([true, input]);
  const query =
    'SELECT _id, "$text" AS text FROM "r_$text" UNION SELECT _id, "to" FROM r_to UNION SELECT _id, by FROM r_by ORDER BY 1';
  expect(
    (await exported(['--schema', schema, '-'], { input }))
      .all(query)
      .map(({ text }) => text)
      .join(''),
  ).toBe('Dear A, from B!');
});

test('_id follows $order', async () => {
  const database = await exported(['--schema', caseOf('choice-order'), 'fixtures/cases/codecs/choice-order/1.xml']);
  const rows = database.all('SELECT _id, "add" AS n FROM r_add UNION SELECT _id, mul FROM r_mul ORDER BY 1');
  expect(rows.map(({ n }) => n)).toEqual([2, 3, 4]);
});

import { expect, test } from 'vitest';
import { tooltip } from '../support/documents.js';
import { exported } from '../support/sqlite.js';

test('the case versions joins the page of the same name that has a cost', async () => {
  const database = await exported(['fixtures/cases/losses/versions']);
  expect(database.all('SELECT info_name, sellPrice FROM items')).toEqual([{ info_name: 'Ashen Cap', sellPrice: 250 }]);
});

const TOOLTIP = `<page lang="de_de"><itemTooltips>${tooltip('<name>Kappe</name>')}</itemTooltips></page>`;
const info = ([lang, name, cost], level) =>
  `<page lang="${lang}"><itemInfo><item id="7" name="${name}" level="${level}">${cost}</item></itemInfo></page>`;
const COST = '<cost sellPrice="1"/>';

test.each([
  ['the language before the name and a cost', ['en_us', 'Kappe', COST], ['de_de', 'Hut', '']],
  ['the name before a cost', ['de_de', 'Hut', COST], ['de_de', 'Kappe', '']],
  ['a cost before none', ['en_us', 'Cap', ''], ['en_us', 'Cap', COST]],
  ['the name in another language before a cost', ['en_us', 'Hut', COST], ['en_us', 'Kappe', '']],
])('the view prefers %s, and then the first', async (_, worse, better) => {
  const database = await exported(['-'], { input: TOOLTIP + [worse, better, better, worse].map(info).join('') });
  expect(database.all('SELECT info_level FROM items')).toEqual([{ info_level: 1 }]);
});

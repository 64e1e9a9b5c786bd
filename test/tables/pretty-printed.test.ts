import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { decode } from '../../src/index.js';
import { armoryItem } from '../support/command.js';
import { document } from '../support/documents.js';
import { fixture, folderWith } from '../support/files.js';
import { growFrom } from '../support/growth.js';
import { prettified } from '../support/saves.js';
import { exported } from '../support/sqlite.js';

test.each(['clean', 'values-on-their-own-lines'])('layout/%s.xml gives its rows and its card', async (name) => {
  const file = `fixtures/cases/layout/${name}.xml`;
  const database = await exported([file]);
  expect(database.all("SELECT name FROM items WHERE subclassName = 'Plate'")).toEqual([{ name: 'Cinderjaw Girdle' }]);
  expect(database.all('SELECT name FROM setData_item').at(-1)).toEqual({ name: 'Cinderjaw Helm ' });
  expect((await armoryItem(['show', file])).stdout).toContain('│ Classes: Warrior, Paladin ');
});

test('the typed tree keeps the layout', async () => {
  const input = fixture('cases/layout/values-on-their-own-lines');
  const page = decode(input);
  expect(page.itemTooltips.itemTooltip[0].name).toBe('\n        Cinderjaw Girdle\n      ');
  expect(JSON.parse((await armoryItem(['parse', '--full', '-'], { input })).stdout)).toEqual(page);
});

test.each([
  [' Ash\n', ' Ash'],
  [' \n Ash\t', 'Ash\t'],
  ['&#13;Ash&#13;', 'Ash'],
  ['\nAsh\n  Wick\n', 'Ash\n  Wick'],
  ['\n\u00a0Ash\u00a0\n', '\u00a0Ash\u00a0'],
  ['\n  ', '\n  '],
])('the text %j is the cell %j', async (text, cell) => {
  const database = await exported(['-'], { input: document(`<name>${text}</name>`) });
  expect(database.all('SELECT name FROM items')).toEqual([{ name: cell }]);
});

test('a schema that grows from a number on its own line has a column of numbers', async () => {
  const input = prettified(document('<luck>5</luck><weight>2.5</weight><code>007</code>'));
  const { schema } = await growFrom([input]);
  const database = await exported(['-', '--schema', schema], { input });
  expect(database.all('SELECT luck, weight, code FROM items')).toEqual([{ luck: 5, weight: 2.5, code: '007' }]);
});

test('it takes that number through a union, where xmllint 2.9 allows white space around it', async () => {
  const { schema } = await growFrom([prettified(document('<luck>5</luck>'))]);
  expect(readFileSync(schema, 'utf8')).toMatch(/name="luck"[^>]* type="IntOrEmpty"/);
});

test('in mixed content, a line break beside an element still parts two words', async () => {
  const input = document('<lore>Forged in\n<b>fire</b>\nlong ago</lore>');
  const { schema } = await growFrom([input]);
  const database = await exported(['-', '--schema', schema], { input });
  const runs = database.all('SELECT "$text" AS run FROM "lore_$text"');
  expect(runs).toEqual([{ run: 'Forged in\n' }, { run: '\nlong ago' }]);
});

test.each([
  ['Hello<b>\nbig\n</b>world', '\nbig\n'],
  ['Hello <b>\nbig\n</b>world', '\nbig\n'],
  ['Hello<b>\nbig\n</b>', '\nbig\n'],
  ['Hello <b>\nbig\n</b><i>world</i>', '\nbig\n'],
  ['Hello <b>\nbig\n</b> world', 'big'],
  ['\n Hello\n <b>\n  big\n </b>\n', 'big'],
])('in the mixed content %j, the element keeps the breaks that part words', async (content, cell) => {
  const input = document(`<lore>${content}</lore>`);
  const { schema } = await growFrom([input]);
  const database = await exported(['-', '--schema', schema], { input });
  expect(database.all('SELECT b FROM lore_b')).toEqual([{ b: cell }]);
});

test('lang loses its layout in every table, and on its card', async () => {
  const input = document().replace('<page', '<page lang="&#10;  en_us&#10;"');
  const database = await exported(['-'], { input });
  const langs = database.all(
    'SELECT lang FROM page UNION ALL SELECT lang FROM documents UNION ALL SELECT lang FROM items',
  );
  expect(langs).toEqual(Array(3).fill({ lang: 'en_us' }));
  expect((await armoryItem(['show', '--html', '-'], { input })).stdout).toContain('data-lang="en_us"');
});

test('a set bonus with a line break is one entry, and two bonuses of one threshold are two', async () => {
  const files = ['fixtures/cases/losses/bonus-in-two-lines.xml', 'fixtures/cases/repeated-threshold.xml'];
  const cells = ['2: You leave\nno footprints.', '2: a | 2: b'];
  const bonusesOf = (rows) => rows.map((row) => row['itemSet.bonuses']);
  const rowsOf = (csv) => parseCsv(csv, { bom: true, columns: true });
  const out = join(folderWith(), 'a.csv');
  await armoryItem(['export', ...files, '--out', out]);
  expect(bonusesOf(rowsOf(readFileSync(out)))).toEqual(cells);
  expect(bonusesOf(rowsOf((await armoryItem(['parse', '--format', 'csv', ...files])).stdout))).toEqual(cells);
  expect(bonusesOf((await exported(files)).all('SELECT * FROM items'))).toEqual(cells);
});

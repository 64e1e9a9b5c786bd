import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decode } from '../../src/index.js';
import { armoryItem } from '../support/command.js';
import { document } from '../support/documents.js';
import { fixture } from '../support/files.js';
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

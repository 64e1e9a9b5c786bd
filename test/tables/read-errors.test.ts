import { expect, test } from 'vitest';
import { page, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { schemaWith } from '../support/schemas.js';
import { exported } from '../support/sqlite.js';

const errorsIn = (database) => database.all('SELECT * FROM "read errors"');
const FILES = {
  'good.xml': tooltip('<unheardOf/>', 1),
  'half.xml': page(tooltip('', 2), tooltip('\n<armor>x</armor>\n  <bonding>y</bonding>', 3)),
};

test('each error is a row, and no warning is', async () => {
  const database = await exported(['good.xml', 'half.xml', 'absent.xml'], { cwd: folderWith(FILES), status: 2 });
  const second = '/page/itemTooltips/itemTooltip[2]';
  const saying = (words) => expect.stringContaining(words);
  expect(errorsIn(database)).toEqual([
    { file: 'half.xml', line: 2, column: 1, code: 'invalid-value', path: `${second}/armor`, message: saying('"x"') },
    { file: 'half.xml', line: 3, column: 3, code: 'invalid-value', path: `${second}/bonding`, message: saying('"y"') },
    { file: 'absent.xml', line: 0, column: 0, code: 'unreadable', path: '/', message: saying('no such file') },
  ]);
  expect(database.all('SELECT id FROM items')).toEqual([{ id: 1 }, { id: 2 }]);
});

test('the table is there when it is empty, and --strict fills it', async () => {
  const cwd = folderWith({ ...FILES, 'clean.xml': tooltip() });
  expect(errorsIn(await exported(['good.xml'], { cwd }))).toEqual([]);
  const strict = await exported(['clean.xml', 'good.xml', '--strict'], { cwd, status: 1 });
  expect(errorsIn(strict)).toMatchObject([{ file: 'good.xml', code: 'unknown-name' }]);
});

test('a filter drops no error, since the broken file might have held the item', async () => {
  const database = await exported(['.', '--id', '1'], { cwd: folderWith(FILES), status: 1 });
  expect(errorsIn(database)).toHaveLength(2);
});

test('errors that the terminal only counts are all there, in order', async () => {
  const input = `${tooltip()}\n${`${tooltip('<armor>x</armor>')}\n`.repeat(700)}`;
  const lines = errorsIn(await exported(['-'], { input, status: 1 })).map(({ line }) => line);
  expect(lines).toEqual(Array.from({ length: 700 }, (_, at) => at + 2));
});

test("a schema's own tables keep their names beside it", async () => {
  const roots = ['errors', 'read_errors'].map((name) => `<xs:element name="${name}" type="xs:int"/>`);
  const cwd = folderWith({ 'a.xsd': schemaWith(roots.join('')), 'a.xml': '<errors>1</errors>', 'b.xml': '<errors/>' });
  const database = await exported(['--schema', 'a.xsd', 'a.xml', 'b.xml'], { cwd, status: 1 });
  expect(database.all('SELECT errors FROM errors')).toEqual([{ errors: 1 }]);
  expect(database.all('SELECT * FROM read_errors')).toEqual([]);
  expect(errorsIn(database)).toMatchObject([{ file: 'b.xml' }]);
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { encode } from '../../src/index.js';
import { createCodec } from '../../src/runtime.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { folderWith, projectWith } from '../support/files.js';
import { FIXED_SCHEMA } from '../support/schemas.js';
import { exported, opened } from '../support/sqlite.js';

// The files beside this one record what releases wrote. More may be added to them, but nothing changed or removed.
const recorded = (name) => readFileSync(`test/released/${name}`, 'utf8');
const linesOf = (name) => recorded(name).trimEnd().split('\n');
// A later --schema outranks this one.
const SUGGEST = ['validate', '--suggest', '--schema', FIXED_SCHEMA];
const rowsOf = (text) => parseCsv(text, { bom: true, columns: true });
const shapeOf = (text) => JSON.parse(text, (_, value) => (typeof value === 'object' ? value : typeof value));

/** The words of a message may change. */
const withAnyMessage = (row) => ('message' in row ? { ...row, message: expect.any(String) } : row);

function expectSameRows(stored, fresh) {
  const folder = folderWith({ 'old.sqlite': gunzipSync(readFileSync(`test/released/${stored}`)) });
  const old = opened(join(folder, 'old.sqlite'));
  expect(old.all('SELECT * FROM items')).not.toEqual([]);
  for (const { name } of old.all("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")) {
    const rows = old.all(`SELECT * FROM "${name}"`).map(withAnyMessage);
    expect(fresh.all(`SELECT * FROM "${name}"`), name).toMatchObject(rows);
  }
}

test('every released table and column is there, with its type', async () => {
  const columns = (
    await exported(['fixtures/40503.xml'])
  ).all(`SELECT rtrim(t.name || '.' || c.name || ' ' || c.type) AS line
    FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type IN ('table', 'view')`);
  const present = new Set(columns.map(({ line }) => line));
  expect(linesOf('columns.txt').filter((line) => !present.has(line))).toEqual([]);
});

describe('what a release wrote', () => {
  const XML = 'test/released/stored/pages.xml';

  test('as XML gives the same items, rows and trees', async () => {
    expect((await armoryItem(['parse', XML])).stdout).toBe(recorded('stored/items.ndjson'));
    expect((await armoryItem(['parse', '--format', 'csv', XML])).stdout).toBe(recorded('stored/items.csv'));
    expect(jsonLinesOf((await armoryItem(['parse', '--full', XML])).stdout)).toEqual(
      jsonLinesOf(recorded('stored/pages.ndjson')),
    );
  });

  test('as JSON trees is encoded the same', () => {
    expect(jsonLinesOf(recorded('stored/pages.ndjson')).map(encode).join('')).toBe(recorded('stored/pages.xml'));
  });

  test('as SQLite and as its CSV has the rows that are written today', async () => {
    const cwd = folderWith({ 'pages.xml': readFileSync(XML) });
    expectSameRows('stored/items.sqlite.gz', await exported(['pages.xml'], { cwd }));
    await armoryItem(['export', 'pages.xml', '--out', 'items.csv'], { cwd });
    expect(rowsOf(readFileSync(join(cwd, 'items.csv')))).toMatchObject(rowsOf(recorded('stored/export.csv')));
  });

  test('as SQLite with read errors has the rows that are written today', async () => {
    const database = await exported(['dump.xml'], { cwd: 'test/released/stored/read-errors', status: 1 });
    expect(database.all('SELECT code FROM "read errors"')).toEqual([{ code: 'invalid-value' }, { code: 'malformed' }]);
    expectSameRows('stored/read-errors/items.sqlite.gz', database);
  });

  test.each([
    ['stored/report.txt', () => ['fixtures/cases/two-faults.xml']],
    ['stored/grown/report.txt', () => ['--write', folderWith(), 'test/released/stored/grown/dump.xml']],
  ])('as %s has no field that is gone, or of another type', async (report, args) => {
    const { stdout } = await armoryItem([...SUGGEST, '--format', 'json', ...args()]);
    expect(shapeOf(stdout)).toMatchObject(shapeOf(recorded(report)));
  });

  test('as a grown schema gives the same trees', async () => {
    const args = ['parse', '--full', '--strict', '--schema', 'armory.xsd', 'dump.xml'];
    const { status, stdout } = await armoryItem(args, { cwd: 'test/released/stored/grown' });
    expect([status, jsonLinesOf(stdout)]).toMatchObject([0, jsonLinesOf(recorded('stored/grown/pages.ndjson'))]);
  });

  test('as a grown schema that made lists of speed and dps still fills their columns', async () => {
    const database = await exported(['--schema', 'armory.xsd', 'dump.xml'], { cwd: 'test/released/stored/grown' });
    expect(database.all('SELECT speed, dps, luck, bonusSpirit, bonusSpirit_base, reforge_from FROM items')).toEqual([
      { speed: 2.6, dps: 5.5, luck: 3, bonusSpirit: 8, bonusSpirit_base: 3, reforge_from: null },
      { speed: 2.6, dps: 7.5, luck: null, bonusSpirit: null, bonusSpirit_base: null, reforge_from: 6 },
    ]);
  });

  describe('as a schema with marks', () => {
    const cwd = 'test/released/stored/marked';
    const dumps = ['--schema', 'armory.xsd', '1.xml', '2.xml'];

    test('gives the same trees', async () => {
      const { status, stdout } = await armoryItem(['parse', '--full', '--strict', ...dumps], { cwd });
      expect([status, stdout]).toEqual([0, recorded('stored/marked/pages.ndjson')]);
    });

    test('gives the same rows', async () => {
      expectSameRows('stored/marked/items.sqlite.gz', await exported(dumps, { cwd }));
    });

    test('was reported with no field that is gone, or of another type', async () => {
      const folder = folderWith();
      const grow = async (...args) => (await armoryItem([...SUGGEST, '--write', folder, ...args], { cwd })).stdout;
      await grow('1.xml');
      const today = shapeOf(
        await grow('--format', 'json', '--schema', join(folder, 'armory.xsd'), '2.xml', 'broken.xml'),
      );
      const { changes, ...rest } = shapeOf(recorded('stored/marked/report.txt'));
      expect(today).toMatchObject(rest);
      expect(today.changes.slice(0, changes.length)).toMatchObject(changes);
    });

    test('gives the same types', () => {
      expect(generate(`${cwd}/armory.xsd`, readFileSync)['types.ts']).toBe(recorded('stored/marked/types.ts.txt'));
    });
  });

  describe.each(['widened', 'listed'])('as a schema whose guesses were %s', (name) => {
    const cwd = `test/released/stored/${name}`;
    const dumps = ['--schema', 'armory.xsd', '1.xml', '2.xml'];

    test('gives the same trees', async () => {
      const printed = await armoryItem(['parse', '--full', '--strict', ...dumps], { cwd });
      expect(printed).toMatchObject({ status: 0, stdout: recorded(`stored/${name}/pages.ndjson`) });
    });

    test("gives the same rows, the items' lists among them", async () => {
      expectSameRows(`stored/${name}/items.sqlite.gz`, await exported(dumps, { cwd }));
      const out = join(folderWith(), 'items.csv');
      await armoryItem(['export', ...dumps, '--out', out], { cwd });
      expect(rowsOf(readFileSync(out))).toMatchObject(rowsOf(recorded(`stored/${name}/export.csv`)));
    });

    test('was reported with no field that is gone, or of another type', async () => {
      const folder = folderWith();
      const grow = (...args) => armoryItem([...SUGGEST, '--write', folder, ...args], { cwd });
      await grow('1.xml');
      const { stdout } = await grow('--format', 'json', '--schema', join(folder, 'armory.xsd'), '2.xml');
      expect(shapeOf(stdout)).toMatchObject(shapeOf(recorded(`stored/${name}/report.txt`)));
    });

    test('gives the same types', () => {
      expect(generate(`${cwd}/armory.xsd`, readFileSync)['types.ts']).toBe(recorded(`stored/${name}/types.ts.txt`));
    });
  });

  test.each([
    [
      'decoder',
      '<shop><sell>1.5</sell><buy price="7"/><sell>2</sell></shop>',
      { open: true, sell: [1.5, 2], buy: [{ price: 7 }] },
      '<sell>1.5</sell>\n  <sell>2</sell>\n  <buy price="7"/>',
    ],
    [
      'decoder-2',
      '<shop><sell>1.5</sell><sign>Now <b>open</b></sign><sell>2</sell></shop>',
      { open: true, sell: [1.5, 2], sign: [{ $text: ['Now '], b: 'open' }], $order: ['sell', 'sign', 'sell'] },
      '<sell>1.5</sell>\n  <sign>Now <b>open</b></sign>\n  <sell>2</sell>',
    ],
    ...['decoder-2-grown', 'decoder-3'].map((decoder) => [
      decoder,
      '<shop><sell>1.5</sell><sell>2</sell><sign/></shop>',
      { open: true, sell: [1.5, 2], sign: {} },
      '<sell>1.5</sell>\n  <sell>2</sell>\n  <sign/>',
    ]),
  ])("as the generated %s compiles, and runs on today's run time", (decoder, xml, shop, written) => {
    const files = ['index', 'table', 'types', 'validator'].map((name) => `${name}.ts`);
    const cwd = projectWith({
      ...Object.fromEntries(files.map((file) => [file, recorded(`stored/${decoder}/${file}.txt`)])),
      'main.ts': `import { decode, encode, validate } from './index.js';
        const document = decode('${xml}');
        console.log(JSON.stringify([document, encode(document), validate('<shop><buy price="256"/></shop>')[0]?.message]));`,
    });
    const run = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    const tsc = resolve('node_modules/typescript/bin/tsc');
    expect(run(tsc, '--strict', '--module', 'nodenext', 'main.ts')).toMatchObject({ status: 0, stdout: '' });
    expect(JSON.parse(run('main.js').stdout)).toEqual([
      { shop },
      `<?xml version="1.0" encoding="UTF-8"?>\n<shop open="true">\n  ${written}\n</shop>\n`,
      'buy/@price is "256"; expected at most 255',
    ]);
  });
});

test('a decoder from a newer release is refused, with the way out', () => {
  expect(() => createCodec({ version: 99, roots: [], attributes: [], types: [] }, new Map())).toThrow(
    /version 99; expected at most \d+\. Update armory-item/,
  );
});

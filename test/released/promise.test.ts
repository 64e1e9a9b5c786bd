import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { encode } from '../../src/index.js';
import { createCodec } from '../../src/runtime.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { folderWith, projectWith } from '../support/files.js';
import { exported, opened } from '../support/sqlite.js';
import { publicTypes } from './public-types.js';

// The files beside this one record what is released. Lines may be added to them, but never changed or removed.
const recorded = (name) => readFileSync(`test/released/${name}`, 'utf8');
const linesOf = (name) => recorded(name).trimEnd().split('\n');

test('every released export and member is there, with its type', () => {
  const present = new Set(publicTypes('.'));
  expect(linesOf('types.txt').filter((line) => !present.has(line))).toEqual([]);
});

test.each(linesOf('commands.txt'))('armory-item %s still works', (line) => {
  const places = { FILE: 'fixtures/40503.xml', SCHEMA: 'schema/armory.xsd', OUT: join(folderWith(), 'out') };
  const args = line.split(' ').map((word) => word.replace(/FILE|SCHEMA|OUT/, (name) => places[name]));
  const stderr = args[0] === 'export' ? expect.stringContaining('Wrote 1 item') : '';
  expect(armoryItem(args)).toMatchObject({ status: 0, stderr });
});

test('every released table and column is there, with its type', () => {
  const columns = exported(['fixtures/40503.xml']).all(`SELECT rtrim(t.name || '.' || c.name || ' ' || c.type) AS line
    FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type IN ('table', 'view')`);
  const present = new Set(columns.map(({ line }) => line));
  expect(linesOf('columns.txt').filter((line) => !present.has(line))).toEqual([]);
});

describe('what a release wrote', () => {
  const XML = 'test/released/stored/pages.xml';

  test('as XML gives the same items, rows and trees', () => {
    expect(armoryItem(['parse', XML]).stdout).toBe(recorded('stored/items.ndjson'));
    expect(armoryItem(['parse', '--format', 'csv', XML]).stdout).toBe(recorded('stored/items.csv'));
    expect(jsonLinesOf(armoryItem(['parse', '--full', XML]).stdout)).toEqual(
      jsonLinesOf(recorded('stored/pages.ndjson')),
    );
  });

  test('as JSON trees is encoded the same', () => {
    expect(jsonLinesOf(recorded('stored/pages.ndjson')).map(encode).join('')).toBe(recorded('stored/pages.xml'));
  });

  test('as SQLite and as its CSV has the rows that are written today', () => {
    const cwd = folderWith({
      'old.sqlite': gunzipSync(readFileSync('test/released/stored/items.sqlite.gz')),
      'pages.xml': readFileSync(XML),
    });
    const [old, fresh] = [opened(join(cwd, 'old.sqlite')), exported(['pages.xml'], { cwd })];
    for (const { name } of old.all("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")) {
      expect(fresh.all(`SELECT * FROM "${name}"`), name).toMatchObject(old.all(`SELECT * FROM "${name}"`));
    }
    armoryItem(['export', 'pages.xml', '--out', 'items.csv'], { cwd });
    const rowsOf = (text) => parseCsv(text, { bom: true, columns: true });
    expect(rowsOf(readFileSync(join(cwd, 'items.csv')))).toMatchObject(rowsOf(recorded('stored/export.csv')));
  });

  test.each([
    ['stored/report.txt', () => ['fixtures/cases/two-faults.xml']],
    ['stored/grown/report.txt', () => ['--write', folderWith(), 'test/released/stored/grown/dump.xml']],
  ])('as %s has no field that is gone, or of another type', (report, args) => {
    const shapeOf = (text) => JSON.parse(text, (_, value) => (typeof value === 'object' ? value : typeof value));
    const { stdout } = armoryItem(['validate', '--suggest', '--format', 'json', ...args()]);
    expect(shapeOf(stdout)).toMatchObject(shapeOf(recorded(report)));
  });

  test('as a grown schema gives the same trees', () => {
    const args = ['parse', '--full', '--strict', '--schema', 'armory.xsd', 'dump.xml'];
    const { status, stdout } = armoryItem(args, { cwd: 'test/released/stored/grown' });
    expect([status, jsonLinesOf(stdout)]).toMatchObject([0, jsonLinesOf(recorded('stored/grown/pages.ndjson'))]);
  });

  test('as a grown schema that made lists of speed and dps still fills their columns', () => {
    const database = exported(['--schema', 'armory.xsd', 'dump.xml'], { cwd: 'test/released/stored/grown' });
    expect(database.all('SELECT speed, dps, luck, bonusSpirit, bonusSpirit_base, reforge_from FROM items')).toEqual([
      { speed: 2.6, dps: 5.5, luck: 3, bonusSpirit: 8, bonusSpirit_base: 3, reforge_from: null },
      { speed: 2.6, dps: 7.5, luck: null, bonusSpirit: null, bonusSpirit_base: null, reforge_from: 6 },
    ]);
  });

  test("as a generated decoder compiles, and runs on today's run time", () => {
    const files = ['index', 'table', 'types', 'validator'].map((name) => `${name}.ts`);
    const cwd = projectWith({
      ...Object.fromEntries(files.map((file) => [file, recorded(`stored/decoder/${file}.txt`)])),
      'main.ts': `import { decode, encode, validate } from './index.js';
        const document = decode('<shop><sell>1.5</sell><buy price="7"/><sell>2</sell></shop>');
        console.log(JSON.stringify([document, encode(document), validate('<shop><buy price="256"/></shop>')[0]?.message]));`,
    });
    const run = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    const tsc = resolve('node_modules/typescript/bin/tsc');
    expect(run(tsc, '--strict', '--module', 'nodenext', 'main.ts')).toMatchObject({ status: 0, stdout: '' });
    expect(JSON.parse(run('main.js').stdout)).toEqual([
      { shop: { open: true, sell: [1.5, 2], buy: [{ price: 7 }] } },
      '<?xml version="1.0" encoding="UTF-8"?>\n<shop open="true">\n  <sell>1.5</sell>\n  <sell>2</sell>\n  <buy price="7"/>\n</shop>\n',
      'buy/@price is "256"; expected at most 255',
    ]);
  });
});

test('a decoder from a newer release is refused, with the way out', () => {
  expect(() => createCodec({ version: 99, roots: [], attributes: [], types: [] }, new Map())).toThrow(
    /version 99; expected at most \d+\. Update armory-item/,
  );
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { armoryItem, armoryItemProcess, CLI, jsonLinesOf } from '../support/command.js';
import { document, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';

const CASES = 'fixtures/cases';

test('--help and --version', () => {
  expect(armoryItemProcess(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage: armory-item'),
  });
  expect(armoryItemProcess(['--version']).stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

test("the help's example of codegen is the manual's, which writes into none of the clone's own folders", () => {
  const [example, out] = /armory-item codegen .* --out (.*)/.exec(readFileSync('docs/schema.md', 'utf8'));
  expect(armoryItemProcess(['--help']).stdout).toContain(`${example}\n`);
  const [folder] = posix.normalize(out).split('/');
  expect(['.', 'dist', 'docs', 'fixtures', 'generated', 'schema', 'scripts', 'src', 'test']).not.toContain(folder);
});

test.each([
  ['', 2, 'command is missing'],
  ['frob a.xml', 2, '"frob"'],
  ['parse', 2, 'needs a file'],
  ['parse --frob a.xml', 2, '--frob'],
  ['parse --suggest a.xml', 2, 'no option --suggest'],
  ['parse --format xml a.xml', 2, 'ndjson, json, csv'],
  ['parse --full --format csv a.xml', 2, '--full'],
  ['parse --jobs 0 a.xml', 2, '--jobs'],
  ['parse --encoding klingon a.xml', 2, '--encoding'],
  ['parse absent.xml fixtures/40503.xml', 2, 'absent.xml error unreadable'],
  ['parse fixtures/*.xml', 2, 'give the folder'],
  ['parse --id x a.xml', 2, '--id'],
  ['parse --id 1 fixtures/40503.xml', 1, 'No item matches'],
  ['validate --write a a.xml', 2, '--suggest'],
  ['export a.xml', 2, '--out'],
  ['export a.xml --out a.txt', 2, '.sqlite'],
  ['export fixtures/40503.xml --out absent/a.db', 2, 'no folder absent'],
  ['codegen a.xsd', 2, '--out'],
  ['codegen a.xsd --out a --import-extension mjs', 2, 'expected js or ts'],
  ['validate --schema absent.xsd a.xml', 2, 'absent.xsd:1'],
  ['parse schema', 2, 'no .xml'],
  [`parse ${CASES}/cut-off.xml fixtures/40503.xml`, 1, 'cut-off.xml:7:10 error malformed'],
  [`parse ${CASES}/unknown-id.xml`, 1, 'no-item'],
  [`parse ${CASES}/unknown-id.xml fixtures/40503.xml`, 0, '1 page with no item'],
  ['parse fixtures/info', 1, 'item-info page'],
  [`parse ${CASES}/unknown-element.xml`, 0, 'warning unknown-name'],
  [`parse --strict ${CASES}/unknown-element.xml`, 1, 'error unknown-name'],
  ['parse --max-bytes 100 fixtures/40503.xml', 1, 'error limit'],
  [`parse --encoding latin1 ${CASES}/latin1-declared-utf8.xml`, 0, ''],
  [`validate ${CASES}/character-sheet.xml ${CASES}/unknown-id.xml`, 0, ''],
  [`validate ${CASES}/html-page.xml`, 1, ''],
])('"%s" exits with %i', async (line, status, message) => {
  const result = await armoryItem(line.split(' ').filter(Boolean));
  expect(result).toMatchObject({ status, stderr: message && expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([
  [['parse', '-'], 0],
  [['validate', '--suggest', '--schema', 'schema/armory.xsd', '-', `${CASES}/two-faults.xml`], 1],
  [['show', '--html', '-'], 0],
  [['frob'], 2],
])('the built command gives for %j what the source does', async (args, status) => {
  const built = armoryItemProcess(args, { input: document() });
  expect(built.status).toBe(status);
  expect(built).toEqual(await armoryItem(args, { input: document() }));
});

describe('parse', () => {
  const files = ['fixtures/44006.xml', `${CASES}/cut-off.xml`, 'fixtures/40503.xml'];

  test('prints a line per item, or one array', async () => {
    expect(jsonLinesOf((await armoryItem(['parse', ...files])).stdout)).toMatchObject([{ id: 44006 }, { id: 40503 }]);
    expect(JSON.parse((await armoryItem(['parse', '--format', 'json', ...files])).stdout)).toMatchObject([
      { id: 44006 },
      { id: 40503 },
    ]);
    expect(JSON.parse((await armoryItem(['parse', '--format', 'json', files[1]])).stdout)).toEqual([]);
  });

  test('--full prints both kinds of page', async () => {
    const { stdout } = await armoryItem(['parse', '--full', '-', 'fixtures/info'], {
      input: gzipSync(tooltip('<itemLevel>9</itemLevel>')),
    });
    expect(jsonLinesOf(stdout)).toMatchObject([
      { itemTooltips: { itemTooltip: [{ id: 7, itemLevel: 9 }] } },
      { itemInfo: { item: [{ level: 232 }] } },
    ]);
  });

  test('JSON spells out control characters', async () => {
    expect((await armoryItem(['parse', '-'], { input: tooltip('<name>é\u009b\u202e!</name>') })).stdout).toContain(
      '"name":"é\\u009b\\u202e!"',
    );
  });

  test('CSV flattens lists, keeps formulas as text and negative numbers as numbers', async () => {
    const input = tooltip(
      '<name>=1+"1", é</name><icon>-2</icon><allowableClasses><class>@a|b</class><class>c</class></allowableClasses>',
    );
    const { stdout } = await armoryItem(
      ['parse', '--format', 'csv', 'fixtures/weapon.xml', 'fixtures/41660.xml', '-'],
      {
        input,
      },
    );
    expect(stdout).toMatch(/^\ufeffid,name,icon,quality,.*,spells,itemSet\.name,.*,source\.dropRate\r\n/);
    expect(parseCsv(stdout, { bom: true, columns: true })).toMatchObject([
      {
        spirit: '-8',
        spells: '2: Sets the target alight for 90 Fire damage over 6 sec. | 0: Lights the way home.',
        'source.areaName': 'Ash Vale',
      },
      {
        sockets: 'Red | Yellow',
        'itemSet.bonuses':
          '2: +100 resilience rating | 2: +50 attack power | 4: 15% more movement speed in forms | 4: +150 attack power',
      },
      { name: '\'=1+"1", é', icon: "'-2", allowedClasses: "'@a\\|b | c", 'itemSet.name': '', 'source.areaId': '' },
    ]);
  });
});

describe('validate', () => {
  test('points at the place in a clipped excerpt, past wide and control characters', async () => {
    const input = tooltip(`<desc>${'a'.repeat(80)}잿빛\u009b</desc><armor>x</armor><name>${'b'.repeat(80)}</name>`);
    expect((await armoryItem(['validate', '-'], { input })).stdout.split('\n')).toEqual([
      '-:1:120 error invalid-value  itemTooltip/armor is "x"; expected a whole number such as 1286',
      `  | …${'a'.repeat(26)}잿빛\\u009b</desc><armor>x</armor><name>${'b'.repeat(14)}…`,
      `  | ${' '.repeat(44)}^`,
      '1 file, 1 document: 1 tooltip page.',
      '0 items without error; 1 error in 1 document, 0 warnings.',
      '',
    ]);
  });

  test("a file's name and an excerpt cannot command the terminal", async () => {
    const { stdout } = await armoryItem(['validate', folderWith({ '\x1b[2J.xml': tooltip('<name>\x1b[31m</name>') })]);
    expect(stdout).toContain('\\u001b[2J.xml');
    expect(stdout).not.toContain('\x1b');
  });

  test('folds repeats in text, and gives them all in JSON', async () => {
    const cwd = folderWith(
      Object.fromEntries(
        Array.from({ length: 50 }, (_, at) => [`${at}.xml`, document(`<unheardOf>${at}</unheardOf>`)]),
      ),
    );
    const { stdout } = await armoryItem(['validate', '.'], { cwd });
    expect(stdout.split('\n')).toHaveLength(11);
    expect(stdout).toContain('48 more like this (50 times in 50 files): unknown-name  itemTooltip/unheardOf');

    const { issues, summary } = JSON.parse((await armoryItem(['validate', '--format', 'json', '.'], { cwd })).stdout);
    expect(issues).toHaveLength(50);
    expect(Object.keys(issues[0])).toEqual(['code', 'severity', 'message', 'path', 'line', 'column', 'file']);
    const kinds = { tooltip: 50, 'item-info': 0, 'no-item': 0, 'other-page': 0, unknown: 0 };
    expect(summary).toEqual({
      files: 50,
      skippedFiles: 0,
      documents: 50,
      documentsWithErrors: 50,
      kinds,
      items: 0,
      errors: 50,
      warnings: 0,
    });
  });
});

test.each([
  [
    ['--id', '40503', '--id', '7'],
    [40503, 7],
  ],
  [['--name', 'TUNIC crypt'], [40503]],
  [['--name', 'gladiators'], [41660]],
  [['--name', "d'ete epee"], [7]],
  [['--name', 'robes', '--id', '40503', '--id', '41660'], [41660]],
])('%j picks %j', async (flags, ids) => {
  const input = tooltip('<name>Épée d’Été</name>');
  const paths = ['fixtures/40503.xml', 'fixtures/41660.xml', 'fixtures/info', '-'];
  const run = async (...command) => (await armoryItem([...command, ...flags, ...paths], { input })).stdout;
  expect(jsonLinesOf(await run('parse')).map(({ id }) => id)).toEqual(ids);
  expect(jsonLinesOf(await run('parse', '--full')).map((page) => page.itemTooltips.itemTooltip[0].id)).toEqual(ids);
  expect((await run('show')).match(/╭/g)).toHaveLength(ids.length);
});

test.each([
  ['parse --id 40503 --id 5 --id 6', 0, 'No item matches --id 5, 6.\n'],
  ['show --id 5', 1, 'No item matches --id 5.\n'],
  ['parse --name frost', 1, 'No item matches --name "frost".\n'],
  ['parse --id 40503 --name frost', 1, 'No item matches --id 40503 and --name "frost".\n'],
  ['parse --full --id 900001 --id 5', 0, 'No item matches --id 5.\n'],
  ['export --out a.db --id 40503 --id 5', 0, 'No item matches --id 5.\n'],
  ['parse --id 40503', 0, undefined],
  ['parse --name tunic', 0, undefined],
])('%s names what it did not find', async (command, status, message) => {
  const result = await armoryItem([...command.split(' '), resolve('fixtures/40503.xml'), resolve('fixtures/info')], {
    cwd: folderWith(),
  });
  expect([result.status, result.stderr.match(/No item.*\n/g)?.join('')]).toEqual([status, message]);
});

test('no cell of the CSV starts a formula, wherever a spreadsheet splits it', async () => {
  const input = tooltip('<name>a;"=1&#9;@b&#10;+c</name>');
  const { stdout } = await armoryItem(['parse', '--format', 'csv', `${CASES}/dumps/formula-after-semicolon.xml`, '-'], {
    input,
  });
  expect(stdout.split(/[,;\t\r\n]/).filter((cell) => /^"*[=+@]/.test(cell))).toEqual([]);
  expect(parseCsv(stdout, { bom: true, columns: true })[0].name).toBe("a;'=1+1;");
});

test.skipIf(process.platform === 'win32')('output that does not fit its file fails the run', () => {
  const script = 'ulimit -f 1; exec "$0" "$1" parse fixtures/40503.xml fixtures/41660.xml fixtures/set.xml > "$2"';
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI, join(folderWith(), 'out')], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('the output is incomplete')]);
});

test.each([
  [[], '"id":40503'],
  [['parse', 'fixtures/44006.xml'], '"id":44006'],
  [['validate', 'fixtures/44006.xml'], '1 item without error'],
  [['show', 'fixtures/44006.xml'], '│ Obsidian Greathelm'],
])('npm start -- %j', (args, words) => {
  expect(armoryItemProcess(args, { cli: 'scripts/start.js', env: { INIT_CWD: '.' } })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(words),
  });
});

import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readDump } from '../../src/index.js';
import { codesOf, collect, document, page, tooltip } from '../support/documents.js';
import { fixture, folderWith } from '../support/files.js';

async function outline(folder, paths = [''], options = {}) {
  const entries = await collect(
    readDump(
      paths.map((path) => join(folder, path)),
      { jobs: 1, ...options },
    ),
  );
  return entries.map(({ file, kind, items, issues }) =>
    [relative(folder, file), kind, ...items.map(({ id }) => id), ...codesOf(issues)].join(' '),
  );
}

test('reads folders in a stable order, and no bad file costs another', async () => {
  const folder = folderWith({
    'b/2.XML': document('', 2),
    'b/1.xml.gz': gzipSync(document('', 1)),
    'B.xml': document().slice(0, 60),
    'c.xml': fixture('info/cleaver') + page() + fixture('cases/character-sheet'),
    'item-tooltip.xml@i=3': document('<unheardOf/>', 3),
    'notes.txt': 'x',
    '._B.xml': '\0',
  });
  symlinkSync(folder, join(folder, 'b/loop'));
  symlinkSync('absent', join(folder, 'broken.xml'));
  expect(await outline(folder)).toEqual([
    'B.xml unknown malformed',
    'b/1.xml.gz tooltip 1',
    'b/2.XML tooltip 2',
    'broken.xml unknown unreadable',
    'c.xml item-info',
    'c.xml no-item no-item',
    'c.xml other-page wrong-document',
    'item-tooltip.xml@i=3 tooltip 3 unknown-name',
  ]);
});

test('reads a named file whatever its name, and goes on past a missing one', async () => {
  expect(await outline(folderWith({ 'a.txt': document() }), ['absent', 'a.txt'])).toEqual([
    'absent unknown unreadable',
    'a.txt tooltip 7',
  ]);
});

test('an error in one tooltip of a page costs only that tooltip', async () => {
  const folder = folderWith({
    'a.xml': page(tooltip('', 1), '<itemTooltip/>', tooltip('<armor>x</armor>', 2), tooltip('<unheardOf/>', 3)),
  });
  expect(await outline(folder)).toEqual(['a.xml tooltip 1 3 no-item invalid-value unknown-name']);
  expect(await outline(folder, [''], { strict: true })).toEqual(['a.xml tooltip 1 no-item invalid-value unknown-name']);
});

test('gives each document its line and tree, and tells of warnings', async () => {
  const told = [];
  const file = join(folderWith({ 'a.xml': document('<unheardOf/>') + document('<armor>x</armor>') }), 'a.xml');
  const entries = await collect(readDump([file], { onIssue: (issue) => told.push(issue) }));
  expect(entries).toMatchObject([
    { line: 2, page: { itemTooltips: { itemTooltip: [{ id: 7 }] } } },
    { line: 4, page: null },
  ]);
  expect(told).toEqual([
    {
      code: 'unknown-name',
      severity: 'warning',
      message: expect.any(String),
      path: '/page/itemTooltips/itemTooltip/unheardOf',
      line: 2,
      column: 44,
      file,
    },
  ]);
});

test('streams a large file in its place among the others', async () => {
  const ids = Array.from({ length: 3000 }, (_, at) => at + 1);
  const many = ids.map((id) => document('', id)).join('');
  const folder = folderWith({ 'a.xml': document(), 'b.xml': many, 'c.gz': gzipSync(many), 'd.xml': document() });
  const inFile = (name) => ids.map((id) => `${name} tooltip ${id}`);
  expect(await outline(folder)).toEqual(['a.xml tooltip 7', ...inFile('b.xml'), ...inFile('c.gz'), 'd.xml tooltip 7']);
});

test('a cut-off gzip file gives the documents before the cut, and an error', async () => {
  const stored = gzipSync([1, 2, 3].map((id) => document('', id)).join(''), { level: 0 });
  expect(await outline(folderWith({ 'a.gz': stored.subarray(0, -30) }))).toEqual([
    'a.gz tooltip 1',
    'a.gz tooltip 2',
    'a.gz unknown malformed',
  ]);
});

test('the limit applies after unpacking', async () => {
  const folder = folderWith({ 'a.gz': gzipSync(document(' '.repeat(1e6)) + document()) });
  expect(await outline(folder, [''], { maxBytes: 100_000 })).toEqual(['a.gz unknown limit', 'a.gz tooltip 7']);
});

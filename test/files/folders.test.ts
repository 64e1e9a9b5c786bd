import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { zipOf } from '../support/archives.js';
import { armoryItem } from '../support/command.js';
import { document, tooltip } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { folderWith } from '../support/files.js';

test('a file of any name is read if it starts like a page', async () => {
  const folder = folderWith({
    1: document('', 1),
    '2.xml.txt': tooltip('', 2),
    '3.xml.1': Buffer.from(`\ufeff${document('', 3)}`, 'utf16le'),
    '4.cache': gzipSync(document('', 4)),
    '5.cache': `<br />\n<b>Notice</b>: x<br />${tooltip('', 5)}`,
    'README.md': `Such as:\n\n\`\`\`xml\n${tooltip()}\n\`\`\`\n`,
    'a.html': '<html><body></body></html>',
    'a.json': JSON.stringify({ xml: tooltip() }),
    'a.xlsx': zipOf({ 'workbook.xml': '<workbook/>' }),
    'notes.txt': 'Each file has a <page> in it.',
  });
  expect(await outlineOf(folder)).toEqual(['1 1', '2.xml.txt 2', '3.xml.1 3', '4.cache 4', '5.cache 5 stray-text']);
});

test.each([[['parse']], [['show']], [['validate']], [['export', '--out', 'items.db']]])(
  '%j counts and names what it skips',
  async (command) => {
    const cwd = folderWith({ 'dump/a.xml': document(), 'dump/notes.txt': 'x' });
    const { status, stdout, stderr } = await armoryItem([...command, 'dump'], { cwd });
    expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/Skipped 1 file.*dump.notes\.txt/)]);
  },
);

test.skipIf(process.platform !== 'linux')('names that are not UTF-8 open in a folder', async () => {
  const folder = folderWith();
  const path = (name) => Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(name, 'latin1')]);
  mkdirSync(path('\xe9t\xe9'));
  writeFileSync(path('\xe9t\xe9/\xd8.xml'), document('', 1));
  writeFileSync(path('\xe9t\xe9/\xd9'), document('', 2));
  expect(await outlineOf(folder)).toEqual(['%E9t%E9/%D8.xml 1', '%E9t%E9/%D9 2']);
});

test("a folder is read where the system cannot give a path's real name", async () => {
  const native = vi.spyOn(realpathSync, 'native').mockImplementation(() => {
    throw new Error('EISDIR');
  });
  onTestFinished(() => native.mockRestore());
  const folder = folderWith({ 'a/1.xml': document('', 1) });
  symlinkSync(folder, join(folder, 'a/loop'));
  expect([await outlineOf(folder), native.mock.calls.length]).toEqual([['a/1.xml 1'], 3]);
});

test('a path through a link and .. leads where the system says', async () => {
  const folder = folderWith({ 'far/inner/a.txt': '', 'far/dump/1.xml': document('', 1) });
  symlinkSync(join(folder, 'far/inner'), join(folder, 'link'));
  expect(await outlineOf(folder, 'link/../dump')).toEqual(['link/../dump/1.xml 1']);
});

const SCRAPE = ['1 1', '2 malformed', '3 wrong-document', '4 malformed'];

test('a failed download that is named by its id is an error, in a folder and in an archive', async () => {
  const folder = 'fixtures/cases/losses/scrape';
  expect(await outlineOf(folder)).toEqual(SCRAPE);
  const files = Object.fromEntries(['1', '2', '3', '4'].map((name) => [`s/${name}`, readFileSync(join(folder, name))]));
  const zip = zipOf({ ...files, README: 'Saved in May', fetch2: '#!/bin/sh' });
  expect(await outlineOf(folderWith({ a: zip }), 'a')).toEqual(SCRAPE.map((line) => `a/s/${line}`));
});

test
  .skipIf(process.platform === 'win32')
  .each([
    'item-tooltip.php?i=4',
    'item-tooltip.php@i=4',
    'item-tooltip.php%3Fi=4',
    'item-tooltip.php?lang=de&i=4',
    'item-tooltip.php?i=4&lang=de',
  ])('so is one that is named %s, and an index is still skipped', async (name) => {
  const html = '<html><body>503 Service Unavailable</body></html>';
  const others = {
    'index.html?C=N;O=D': html,
    'logo.png?ai=4': '',
    'logo.png?i=4a': '',
    'sound.php?i=1': document('', 1),
  };
  const files = { [`a/${name}`]: '', [`b/${name}`]: html, ...others };
  const wanted = [`a/${name} malformed`, `b/${name} wrong-document`, 'sound.php?i=1 1'];
  expect(await outlineOf(folderWith(files))).toEqual(wanted);
  expect(await outlineOf(folderWith({ z: zipOf(files) }), 'z')).toEqual(wanted.map((line) => `z/${line}`));
});

test('a file that cannot be opened is an error, unless its name rules it out', async () => {
  const folder = folderWith({ 'a.xml': document('', 1) });
  for (const name of ['b.cache', '.hidden']) symlinkSync(join(folder, 'gone'), join(folder, name));
  expect(await outlineOf(folder)).toEqual(['a.xml 1', 'b.cache unreadable']);
});

import { closeSync, linkSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { armoryItem, armoryItemProcess, preloading } from '../support/command.js';
import { document } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { schemaWith, typed } from '../support/schemas.js';

const FILES = {
  'dump/1.xml': document(),
  'dump/2.xml': document(),
  'dump/empty.xml': '',
  'dump/deep/page.csv': document(),
  'dump.tgz': readFileSync('fixtures/cases/archives/updated.tgz'),
  'dump.exe': readFileSync('fixtures/cases/archives/prefixed.zip'),
  'page.gz': gzipSync(document()),
  'utf16.xml': Buffer.from(`\ufeff${document().replace('UTF-8', 'UTF-16')}`, 'utf16le'),
  'fenced.xml': `\`\`\`xml\n${document()}\n\`\`\``,
  'notes.txt': 'no page',
  'main.xsd': schemaWith('<xs:include schemaLocation="part.xsd"/>'),
  'part.xsd': schemaWith(typed('int')),
};

const INPUT = 'is an input of this run';
const DUMP = 'looks like a page or an archive';

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'latin1')]);
}

async function expectRefusal(command, cwd, reason) {
  const before = contentsOf(cwd);
  for (const force of [[], ['--force']]) {
    const refused = await armoryItem([...command.split(' '), ...force], { cwd });
    expect(refused).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
    expect(refused.stderr).not.toContain('--force');
  }
  expect(contentsOf(cwd)).toEqual(before);
}

test.each([
  ['show dump.tgz --out dump.tgz', INPUT],
  ['parse dump --out dump/1.xml', INPUT],
  ['parse ./dump/ --out dump/deep/../empty.xml', INPUT],
  ['export dump --out dump/deep/page.csv', INPUT],
  ['parse dump/1.xml notes.txt --out notes.txt', INPUT],
  ['parse --full dump --schema main.xsd --out main.xsd', INPUT],
  ['parse --full dump --schema main.xsd --out part.xsd', INPUT],
  // What a shell makes of "--out *.xml".
  ['parse --out dump/1.xml dump/2.xml', DUMP],
  ['parse --out utf16.xml dump/2.xml', DUMP],
  ['parse --out fenced.xml dump/2.xml', DUMP],
  ['show --out dump.tgz page.gz', DUMP],
  ['show --out page.gz dump.tgz', DUMP],
  ['show --out dump.exe dump.tgz', DUMP],
])('%s is refused, with and without --force', async (command, reason) => {
  await expectRefusal(command, folderWith(FILES), reason);
});

test.skipIf(process.platform === 'win32').each([
  ['parse notes.txt --out soft', (at) => symlinkSync('notes.txt', at('soft'))],
  ['parse soft --out notes.txt', (at) => symlinkSync('notes.txt', at('soft'))],
  ['parse hard --out notes.txt', (at) => linkSync(at('notes.txt'), at('hard'))],
  ['parse dump --out notes.txt', (at) => symlinkSync('../notes.txt', at('dump/3.xml'))],
  ['parse dump --out soft/empty.xml', (at) => symlinkSync('dump', at('soft'))],
])('and so is %s, through a link', async (command, link) => {
  const cwd = folderWith(FILES);
  link((name) => join(cwd, name));
  await expectRefusal(command, cwd, INPUT);
});

test('and so is the file that standard input comes from', () => {
  const cwd = folderWith(FILES);
  const input = openSync(join(cwd, 'notes.txt'));
  const refused = armoryItemProcess(['parse', '-', '--out', 'notes.txt', '--force'], { cwd, stdio: [input] });
  closeSync(input);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining(INPUT) });
});

test.each([
  'parse dump --out dump/items.json',
  'parse dump --full --out dump/items.ndjson',
  'parse dump --out dump/items.csv',
  'show dump --out dump/items.html',
  'show dump --out dump/items.txt',
  'export dump --out dump/items.sqlite',
  'parse dump --out items.xml',
])('%s replaces its earlier output', async (command) => {
  const cwd = folderWith({ 'dump/1.xml': document() });
  for (const force of [[], ['--force']]) {
    const result = await armoryItem([...command.split(' '), ...force], { cwd });
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('Wrote') });
  }
});

// A mode would not do, since root may read any file.
const denying = (name) => `const fs = require('node:fs');
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (path === '${name}') throw Object.assign(new Error('EACCES: permission denied'), { code: 'EACCES' });
    return openSync(path, ...rest);
  };
  require('node:module').syncBuiltinESMExports();`;

test.each([
  ['items.json', 0, 'Wrote items.json'],
  ['page.xml', 2, DUMP],
])('%s, which cannot be read, is judged by its name', (name, status, words) => {
  const cwd = folderWith({ [name]: 'old', 'deny.cjs': denying(name) });
  const env = { NODE_OPTIONS: preloading(join(cwd, 'deny.cjs')) };
  const result = armoryItemProcess(['parse', '-', '--out', name, '--force'], { cwd, env, input: document() });
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(words) });
});

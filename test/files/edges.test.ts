import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar/header';
import { describe, expect, test } from 'vitest';
import { ARMORY } from '../../src/armory/schema.js';
import { XmlElement } from '../../src/element/index.js';
import { readAtMost } from '../../src/files/read-file.js';
import { isWantedByContent } from '../../src/files/selection.js';
import { tarOf, zipOf } from '../support/archives.js';
import { armoryItem } from '../support/command.js';
import { document, thrownBy, tooltip, upTo } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { folderWith } from '../support/files.js';

const outline = (bytes) => outlineOf(folderWith({ a: bytes }), 'a');
const summaryOf = async (paths, options) =>
  JSON.parse((await armoryItem(['validate', '--format', 'json', ...paths], options)).stdout).summary;

describe('in a tar', () => {
  function member(fields, content = '') {
    const body = Buffer.from(content);
    const header = new Header({ size: body.length, mode: 0o644, ...fields });
    header.encode();
    return Buffer.concat([header.block, body, Buffer.alloc(-body.length & 511)]);
  }
  const page = member({ path: 'short.xml', type: 'File' }, document());
  const longName = member({ path: '././@LongLink', type: 'NextFileHasLongPath' }, 'long.xml\0');
  const ended = (...members) => Buffer.concat([...members, Buffer.alloc(1024)]);

  test.each([
    ['a global header', [member({ path: 'g', type: 'GlobalExtendedHeader' }, '13 comment=a\n'), page], 'short.xml'],
    [
      'a long name, and then a long link',
      [longName, member({ path: 'k', type: 'NextFileHasLongLinkpath' }, 'b'), page],
      'long.xml',
    ],
    [
      'a long name, and then pax',
      [longName, member({ path: 'x', type: 'ExtendedHeader' }, '13 comment=a\n'), page],
      'long.xml',
    ],
    [
      'a folder in the prefix',
      [member({ path: `${'d'.repeat(120)}/a.xml`, type: 'File' }, document())],
      `${'d'.repeat(120)}/a.xml`,
    ],
    ['a contiguous file', [member({ path: 'c.xml', type: 'ContiguousFile' }, document())], 'c.xml'],
  ])('%s leaves the right name', async (_, members, name) => {
    expect(await outline(ended(...members))).toEqual([`a/${name} 7`]);
  });

  test('a long name is that of one entry', async () => {
    expect(await outline(ended(longName, page, page))).toEqual(['a/long.xml 7', 'a/short.xml 7']);
  });

  test('a folder is not counted, a device is skipped, and a link is named as one', async () => {
    const others = [
      { path: 'd/', type: 'Directory' },
      { path: 'pipe.xml', type: 'FIFO' },
      { path: 'l.xml', type: 'SymbolicLink', linkpath: 'b' },
    ];
    const input = ended(...others.map((fields) => member(fields)), page);
    expect(await summaryOf(['-'], { input })).toMatchObject({
      files: 1,
      skippedNames: ['-/pipe.xml', '-/l.xml'],
      skippedLinks: { count: 1, names: ['-/l.xml'] },
    });
  });

  test.each([
    ['zeros', '\0\0', []],
    ['the start of more', 'b.xml', ['a malformed']],
  ])('%s after the end is %j', async (_, rest, issues) => {
    expect(await outline(Buffer.concat([ended(page), Buffer.from(rest)]))).toEqual(['a/short.xml 7', ...issues]);
  });

  test('damage is named by its place', async () => {
    const input = ended(page, Buffer.alloc(1024, 'x'), page);
    expect((await armoryItem(['validate', '-'], { input })).stdout.match(/damaged at byte \d+/g)).toEqual([
      'damaged at byte 1024',
    ]);
  });
});

describe('in a zip', () => {
  test('a folder is not counted, and of six links five are named', async () => {
    const links = upTo(6).map((nth) => `${nth}.xml`);
    const files = { 'd/': '', 'a.xml': document(), ...Object.fromEntries(links.map((name) => [name, 'a.xml'])) };
    const input = zipOf(files, Object.fromEntries(links.map((name) => [name, { mode: 0o120777 }])));
    expect(await summaryOf(['-'], { input })).toMatchObject({
      files: 1,
      skippedFiles: 6,
      skippedLinks: { count: 6, names: links.slice(0, 5).map((name) => `-/${name}`) },
    });
  });

  test('a name that is not UTF-8 is in the code page of DOS', async () => {
    expect(await outline(zipOf({ '\x82.xml': document() }, { '\x82.xml': { encoding: 'latin1' } }))).toEqual([
      'a/é.xml 7',
    ]);
  });

  test.each([0, 8])('a large entry of the method %i is read', async (method) => {
    const large = document(`<!--${upTo(100_000).join(' ')}-->`);
    expect(await outline(zipOf({ 'b.xml': large }, { 'b.xml': { method } }))).toEqual(['a/b.xml 7']);
  });

  test('no entry at all is no damage', async () => {
    expect(await outline(zipOf({}))).toEqual(['a unreadable']);
  });

  test('the limit on a document holds for all of one that is in a pipe or in gzip', async () => {
    const input = zipOf({ 'b.xml': document() });
    const itemsWithin = async (most) => (await summaryOf(['--max-bytes', String(most), '-'], { input })).items;
    expect([await itemsWithin(input.length), await itemsWithin(input.length - 1)]).toEqual([1, 0]);
    expect(await outline(gzipSync(input))).toEqual(['a/b.xml 7']);
    const cut = await armoryItem(['validate', '-'], { input: gzipSync(input).subarray(0, -12) });
    expect(cut.stdout).toContain('the gzip data is cut off');
  });
});

describe.skipIf(process.platform === 'win32')('in a folder', () => {
  test('a loop is entered once, a hidden folder never, and a broken link is an error', async () => {
    const folder = folderWith({ 'b/1.xml': document('', 1), '.git/2.xml': document() });
    symlinkSync('..', join(folder, 'b/up'));
    symlinkSync('absent', join(folder, 'c.xml'));
    symlinkSync('absent', join(folder, 'd'));
    expect(await outlineOf(folder)).toEqual(['b/1.xml 1', 'c.xml unreadable', 'd unreadable']);
    expect(await summaryOf([folder])).toMatchObject({ files: 1, skippedNames: [`${folder}/.git`] });
  });
});

test.each([
  ['absent.xml', /no such file\n/],
  ['*.xml', /no such file\. No shell has expanded the \*/],
])('%s names nothing', async (path, words) => {
  expect(await armoryItem(['validate', path], { cwd: folderWith() })).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(words),
  });
});

test('an archive of other things is an error where it is named, or where there is nothing else', async () => {
  const empty = tarOf({ 'a.txt': 'x' });
  const cwd = folderWith({ 'a.tar': empty, 'b.xml': document(), 'alone/a.tar': empty });
  for (const paths of [['a.tar', 'b.xml'], ['alone']]) {
    expect((await armoryItem(['validate', ...paths], { cwd })).status).toBe(2);
  }
});

test.each([
  ['', true],
  ['A note\n', true],
  ['> ', true],
  ['<!-- a -->', true],
  ['The root is ', false],
  ['```xml\n', false],
])('whether %j above a root shows a page is %s', (above, isPage) => {
  expect(isWantedByContent(Buffer.from(above + tooltip()), ARMORY.outline)).toBe(isPage);
});

test.each([0, 65_535, 65_536, 65_537, 200_000])(
  'a file of %i bytes is read whole, within a limit of its size',
  (size) => {
    const file = join(folderWith({ a: upTo(size).join('').slice(0, size) }), 'a');
    for (const isRegular of [true, false])
      expect(readAtMost(file, size, isRegular).equals(readFileSync(file))).toBe(true);
    if (size >= 65_536) expect(readAtMost(file, size - 1)).toBeUndefined();
  },
);

test('a gzipped file may unpack to the limit, and no further', () => {
  const file = join(folderWith({ a: gzipSync(`<a>${' '.repeat(993)}</a>`) }), 'a');
  expect(XmlElement.fromFile(file, { maxBytes: 1000 }).name).toBe('a');
  expect(thrownBy(() => XmlElement.fromFile(file, { maxBytes: 999 })).code).toBe('limit');
});

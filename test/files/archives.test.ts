import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseItem, readDump } from '../../src/index.js';
import { tarOf, zipOf } from '../support/archives.js';
import { armoryItem, armoryItemProcess, jsonLinesOf } from '../support/command.js';
import { collect, document, thrownBy, tooltip, upTo } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { folderWith } from '../support/files.js';

const LONG = `${'long/'.repeat(60)}é.xml`;
const LARGE = document(`<!--${'x'.repeat(300_000)}-->`, 5) + document('', 6);
const FILES = {
  './items/1.xml': document('', 1),
  'items/2': document('', 2),
  'items/3.xml.gz': gzipSync(document('', 3)),
  [LONG]: document('', 4),
  'large.cache': LARGE,
  'notes.txt': 'x'.repeat(300_000),
  '__MACOSX/._1.xml': '\0',
  '.git/7.xml': document(),
  '../8.xml': document('', 8),
};
const THREE = { '1.xml': document('', 1), '2.xml': document('', 2), '3.xml': document('', 3) };
const outline = (bytes, options) => outlineOf(folderWith({ a: bytes }), 'a', options);

describe.each([
  ['zip', zipOf],
  ['tar', tarOf],
  ['tar.gz', (files) => gzipSync(tarOf(files))],
])('a %s archive', (_, pack) => {
  test('is known by its content, and gives what its folder would', async () => {
    const wanted = [
      'items/1.xml 1',
      'items/2 2',
      'items/3.xml.gz 3',
      `${LONG} 4`,
      'large.cache 5',
      'large.cache 6',
      '../8.xml 8',
    ];
    expect(await outlineOf(folderWith({ download: pack(FILES) }))).toEqual(wanted.map((line) => `download/${line}`));
  });

  test('is read from a pipe, and its entries are counted', async () => {
    const { status, stdout, stderr } = await armoryItem(['parse', '-'], { input: pack(FILES) });
    expect([status, jsonLinesOf(stdout).map(({ id }) => id)]).toEqual([0, [1, 2, 3, 4, 5, 6, 8]]);
    expect(stderr).toMatch(/^6 files, 7 documents.*\nSkipped 3 files.*: -\/notes\.txt, /);
  });

  test('holds its entries to the limit', async () => {
    expect(await outline(pack({ 'b.xml': LARGE }), { maxBytes: 1000 })).toEqual(['a/b.xml limit', 'a/b.xml 6']);
  });

  test('inside an archive is one error', async () => {
    const entries = await collect(
      readDump([join(folderWith({ a: zipOf({ inner: pack(THREE), '4.xml': document('', 4) }) }), 'a')]),
    );
    expect(entries).toMatchObject([
      { items: [], issues: [{ message: expect.stringContaining('inside an archive') }] },
      { items: [{ id: 4 }] },
    ]);
  });

  test('with nothing to read is an error, unless it only lies beside a dump', async () => {
    expect(await outlineOf(folderWith({ a: pack({ 'a.txt': 'x' }), 'b.xml': document() }))).toEqual(['b.xml 7']);
    expect(await outline(pack({ 'a.txt': 'x' }))).toEqual(['a unreadable']);
  });

  test('is named where one item is asked for', () => {
    expect(thrownBy(() => parseItem(join(folderWith({ a: pack(THREE) }), 'a'))).message).toMatch(
      /packed as (zip|tar).*readDump/,
    );
  });
});

test.each([
  ['encrypted', { flags: 1 }, 'unreadable'],
  ['packed by bzip2', { method: 12 }, 'unreadable'],
  ['altered', { method: 0, sum: 1 }, 'malformed'],
])('a zip entry that is %s costs only itself', async (_, quirk, code) => {
  for (const content of [document(), LARGE]) {
    expect(await outline(zipOf({ ...THREE, '2.xml': content }, { '2.xml': quirk }))).toEqual([
      'a/1.xml 1',
      `a/2.xml ${code}`,
      'a/3.xml 3',
    ]);
  }
});

test.each([
  ['a damaged header', (tar) => tar.fill('x', 1024, 1030), ['a/1.xml 1', 'a malformed', 'a/3.xml 3']],
  ['a header of zeros', (tar) => tar.fill(0, 1024, 1536), ['a/1.xml 1', 'a malformed', 'a/3.xml 3']],
  ['a cut in an entry', (tar) => tar.subarray(0, 1600), ['a/1.xml 1', 'a/2.xml malformed', 'a malformed']],
  ['a cut between entries', (tar) => tar.subarray(0, 1024), ['a/1.xml 1', 'a malformed']],
  ['a cut in its gzip', (tar) => gzipSync(tar, { level: 0 }).subarray(0, 1100), ['a/1.xml 1', 'a malformed']],
  [
    'another after its end',
    (tar) => Buffer.concat([tar, tarOf({ '4.xml': document('', 4) })]),
    ['a/1.xml 1', 'a/2.xml 2', 'a/3.xml 3', 'a malformed', 'a/4.xml 4'],
  ],
])('a tar archive with %s', async (_, damage, wanted) => {
  expect(await outline(damage(tarOf(THREE)))).toEqual(wanted);
});

test('a zip archive without its end is one error', async () => {
  expect(await outline(zipOf(THREE).subarray(0, -30))).toEqual(['a malformed']);
});

test.each([
  ['WARC', `WARC/1.0\r\nWARC-Type: response\r\n\r\n${document()}`],
  ['7z', "7z\xbc\xaf'\x1c\0\x04"],
  ['rar', 'Rar!\x1a\x07\x01\0'],
  ['xz', '\xfd7zXZ\0\0\x04'],
  ['bzip2', 'BZh91AY&SY'],
  ['zstd', '(\xb5/\xfd\x04X'],
])('%s is named, under any name and inside gzip too', async (format, start) => {
  const bytes = Buffer.from(start, 'latin1');
  const folder = folderWith({ plain: bytes, zipped: gzipSync(bytes) });
  const refusal = {
    items: [],
    issues: [{ code: 'unreadable', message: expect.stringMatching(`packed as ${format};.*To read it`) }],
  };
  expect(await collect(readDump([folder]))).toMatchObject([refusal, refusal]);
  expect(thrownBy(() => parseItem(join(folder, 'plain'))).issues).toMatchObject(refusal.issues);
});

describe('archives as real tools write them', () => {
  const CASES = 'fixtures/cases/archives';

  test.each([
    ['count-too-low.zip', ['1.xml 1', '2.xml 2', '3.xml 3']],
    ['bsdtar-pipe.zip', ['7.xml 7']],
    ['prefixed.zip', ['7.xml 7']],
    ['two-joined.zip', ['7.xml 7', '8.xml 8']],
    ['gnu-sparse.tgz', ['s/2.xml unreadable', 's/1.xml 1']],
    ['hard-link.tgz', ['h/1.xml 1']],
    ['updated.tgz', ['up/info1.xml', 'up/1.xml 1', 'up/info1.xml repeated', 'up/info1.xml']],
    ['latin1-names.tgz', ['n/%E9t%E9.xml 1', 'n/%E8t%E8.xml 2']],
  ])('%s, named, met in a folder and through a pipe', async (name, lines) => {
    const input = readFileSync(join(CASES, name));
    expect(await outlineOf(CASES, name)).toEqual(lines.map((line) => `${name}/${line}`));
    expect(await outlineOf(folderWith({ 'a.exe': input }))).toEqual(lines.map((line) => `a.exe/${line}`));
    const ids = lines.flatMap((line) => / (\d+)$/.exec(line)?.[1] ?? []).map(Number);
    expect(jsonLinesOf((await armoryItem(['parse', '-'], { input })).stdout).map(({ id }) => id)).toEqual(ids);
  });

  test.each(['gnu', 'pax'])('a long name whose 100th byte is a slash is read, in the format %s', async (format) => {
    const entries = await collect(readDump([join(CASES, `slash-at-100-${format}.tgz`)]));
    expect(entries).toMatchObject([{ items: [{ id: 7 }], issues: [] }]);
  });

  test.each([
    ['gnu-sparse.tgz', 1, /s\/2\.xml error unreadable .*sparse/],
    [
      'hard-link.tgz',
      0,
      /Skipped 1 file, hidden.*abc\nSkipped 2 links, since links in an archive are not followed: .*2\.xml, .*copy\.xml\n/,
    ],
    ['updated.tgz', 1, /up\/info1\.xml error repeated .*occurs twice/],
  ])('%s gives the true reason', async (name, status, words) => {
    expect(await armoryItem(['validate', join(CASES, name)])).toMatchObject({
      status,
      stdout: expect.stringMatching(words),
    });
  });

  test('a zip of 70,000 pages without zip64 gives them all', () => {
    const pages = Object.fromEntries(upTo(70_000).map((id) => [`${id}.xml`, tooltip('', id)]));
    const stored = new Proxy({}, { get: () => ({ method: 0 }) });
    expect(armoryItemProcess(['validate', folderWith({ 'a.zip': zipOf(pages, stored) })]).stdout).toContain(
      '70,000 items without error; 0 errors',
    );
  });

  const [one, two] = [1, 2].map((id) => zipOf({ [`${id}.xml`]: document('', id) }));

  test.each([
    ['a cut-off one after it', [one, two.subarray(0, -30)], ['a/1.xml 1', 'a malformed']],
    ['a cut-off one before it', [one.subarray(0, -30), two], ['a malformed', 'a/2.xml 2']],
    ['a document after it', [one, Buffer.from(document())], ['a/1.xml 1', 'a malformed']],
    ['a large program before it', [Buffer.alloc(2e6, 'MZ'), one], ['a/1.xml 1']],
    ['a copy of itself after it', [one, one], ['a/1.xml 1', 'a/1.xml repeated', 'a/1.xml 1']],
  ])('a zip with %s', async (_, parts, wanted) => {
    expect(await outline(Buffer.concat(parts))).toEqual(wanted);
  });

  test.each(['BELF paladin', 'MZ saved this', '#! keep', `MZ ${'long '.repeat(20_000)}`])(
    'a note that starts like a program is a note in a pipe too: %#',
    async (note) => {
      const { status, stdout } = await armoryItem(['parse', '-'], {
        input: `${note}\n${document()}${document('', 8)}\0`,
      });
      expect([status, jsonLinesOf(stdout).map(({ id }) => id)]).toEqual([1, [7]]);
    },
  );

  test.each(['MZ\x90\0', '\x7fELF\x02\0', `#!/bin/sh\n${'unzip "$0" </dev/null\n'.repeat(9000)}`])(
    'a zip after a program is read from a pipe: %#',
    async (program) => {
      const stored = zipOf({ '1.xml': document('', 1) }, { '1.xml': { method: 0 } });
      const input = Buffer.concat([Buffer.from(program, 'latin1'), stored]);
      const { status, stdout } = await armoryItem(['parse', '-'], { input });
      expect([status, jsonLinesOf(stdout).map(({ id }) => id)]).toEqual([0, [1]]);
    },
  );

  test('each end of a split zip is named as such', async () => {
    const last = Buffer.from(one.subarray(40));
    last.writeUInt16LE(1, last.length - 18);
    const folder = folderWith({
      'a.z01': Buffer.concat([Buffer.from('PK\x07\x08'), one.subarray(0, 40)]),
      'a.zip': last,
    });
    const named = { issues: [{ code: 'unreadable', message: expect.stringContaining('split zip') }] };
    expect(await collect(readDump([folder]))).toMatchObject([named, named]);
  });
});

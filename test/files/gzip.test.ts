import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { Gunzip } from '../../src/files/gzip.js';
import { parseItem } from '../../src/index.js';
import { seeded } from '../support/arbitraries.js';
import { tarOf, zipOf } from '../support/archives.js';
import { armoryItem } from '../support/command.js';
import { document, thrownBy, upTo } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { folderWith } from '../support/files.js';

const idsUpTo = (last) => upTo(last).map(String);
const withoutFile = (lines) => lines.map((line) => line.replace(/^\S+ /, ''));

test.each([
  ['padding-between-members.gz', idsUpTo(2)],
  ['cut-in-the-trailer.gz', [...idsUpTo(3), 'malformed']],
  ['text-after-the-end.gz', [...idsUpTo(1000), 'malformed']],
  ['utf16-then-utf8.xml', ['1', 'encoding']],
  ['utf8-declared-gbk.xml', ['encoding']],
  ['comment-on-chunk-edge.xml', idsUpTo(2)],
])('the case %s', async (name, wanted) => {
  expect(withoutFile(await outlineOf('fixtures/cases/dumps', name))).toEqual(wanted);
});

const member = (id) => gzipSync(document('', id));
const withWrongSum = (bytes) => bytes.fill(0, bytes.length - 8, bytes.length - 4);

test.each([
  ['text between members', [member(1), Buffer.from('log'), member(2)], ['1', 'malformed', '2']],
  ['a wrong checksum', [withWrongSum(member(1)), member(2)], ['malformed', '2']],
  ['a wrong checksum between sound members', [member(1), withWrongSum(member(2)), member(3)], ['1', 'malformed', '3']],
  ['two wrong checksums in a row', [withWrongSum(member(1)), withWrongSum(member(2)), member(3)], ['malformed', '3']],
  [
    'a cut-off member that others were added to',
    [member(1).subarray(0, -9), member(2), member(3)],
    ['1', 'malformed', '2', '3'],
  ],
  [
    'a cut after a wrong checksum',
    [withWrongSum(member(1)), member(2).subarray(0, -2)],
    ['malformed', '2', 'malformed'],
  ],
  ['two cuts', [member(1).subarray(0, -9), member(2).subarray(0, -2)], ['1', 'malformed', '2', 'malformed']],
  [
    'a wrong checksum around what only starts like a member',
    [withWrongSum(gzipSync(Buffer.from(`${document('', 1)}\x1f\x8b\x08\x04......\xff\xff`, 'latin1'), { level: 0 }))],
    ['malformed'],
  ],
  [
    'a wrong checksum around a stored .gz',
    [withWrongSum(gzipSync(tarOf({ 'a.xml': document('', 1), 'b.gz': member(2) }), { level: 0 }))],
    ['malformed'],
  ],
  [
    'a tar after a damaged member',
    [withWrongSum(member(1)), gzipSync(tarOf({ 'a.xml': document('', 2) }))],
    ['malformed', '2'],
  ],
  ['a damaged .gz in a zip', [zipOf({ a: withWrongSum(member(1)), 'b.gz': member(2) })], ['malformed', '2']],
  [
    'a sound member between damage and text',
    [withWrongSum(member(1)), member(2), Buffer.from('log')],
    ['malformed', '2', 'malformed'],
  ],
  ['a member after plain text', [Buffer.from(document('', 1)), gzipSync('')], ['1', 'malformed']],
  [
    'a gap inside a document',
    [gzipSync('<itemTooltip><id>1'), Buffer.from('log'), gzipSync('2</id></itemTooltip>')],
    ['malformed', 'malformed stray-text'],
  ],
])('%s', async (_, parts, wanted) => {
  const found = withoutFile(await outlineOf(folderWith({ a: Buffer.concat(parts) }), 'a'));
  expect(found.map((line) => line.split(' ').sort().join(' '))).toEqual(wanted);
});

test('a large file with padding, text and a cut gives each document once', async () => {
  const many = (from) => gzipSync(Array.from({ length: 5000 }, (_, at) => document('', from + at)).join(''));
  const bytes = Buffer.concat([many(1), Buffer.alloc(9), many(5001), Buffer.from('log'), many(10_001).subarray(0, -2)]);
  const found = withoutFile(await outlineOf(folderWith({ a: bytes }), 'a'));
  expect(found).toEqual([...idsUpTo(10_000), 'malformed', ...idsUpTo(15_000).slice(10_000), 'malformed']);
});

// Stored, so that it is larger than a chunk and than an entry that is read at once.
const LARGE = gzipSync(
  upTo(5000)
    .map((id) => document('', id))
    .join(''),
  { level: 0 },
);
const altered = (bytes) => Buffer.from(bytes.toString('latin1').replace('<id>7<', '<id>8<'), 'latin1');

test.each([
  ['a file', (bytes) => bytes],
  ['an entry of a tar', (bytes) => tarOf({ 'a.gz': bytes })],
  ['an entry of a zip', (bytes) => zipOf({ 'a.gz': bytes })],
])('nothing is read from a large member with one altered digit, as %s', async (_, pack) => {
  const folder = folderWith({ a: pack(Buffer.concat([member(1), altered(LARGE), LARGE])) });
  expect(withoutFile(await outlineOf(folder, 'a'))).toEqual(['1', 'malformed', ...idsUpTo(5000)]);
});

test('zeros after a cut, as in a download that had reserved its room, give nothing more', async () => {
  const whole = gzipSync(
    upTo(2000)
      .map((id) => document('', id))
      .join(''),
  );
  for (let length = 1000; length < whole.length; length += 701) {
    const cut = whole.subarray(0, whole.subarray(0, length).findLastIndex(Boolean) + 1);
    const folder = folderWith({ cut, padded: Buffer.concat([cut, Buffer.alloc(70_000)]) });
    expect(withoutFile(await outlineOf(folder, 'padded'))).toEqual(withoutFile(await outlineOf(folder, 'cut')));
  }
});

// Entries take 1,024 bytes each, so a member of 65,280, as bgzip writes them, has 63¾.
test.each([
  [[0], idsUpTo(200).slice(64)],
  [[2], [...idsUpTo(127), ...idsUpTo(200).slice(192)]],
  [
    [1, 3],
    [...idsUpTo(64), ...idsUpTo(191).slice(128)],
  ],
])('a tar.gz whose members %j are damaged gives the whole entries of the others', async (damaged, wanted) => {
  const tar = tarOf(Object.fromEntries(upTo(200).map((id) => [`${id}.xml`, document('<name>mustard</name>', id)])));
  const members = [0, 1, 2, 3].map((at) => gzipSync(tar.subarray(at * 65_280, (at + 1) * 65_280)));
  for (const at of damaged) withWrongSum(members[at]);
  const found = withoutFile(await outlineOf(folderWith({ a: Buffer.concat(members) }), 'a'));
  expect(found).toContain('malformed');
  expect(found.filter((line) => line !== 'malformed')).toEqual(wanted);
});

test('the case changed-digit.tar.gz gives no item', async () => {
  expect(await outlineOf('fixtures/cases/losses', 'changed-digit.tar.gz')).toEqual(['changed-digit.tar.gz malformed']);
});

test('damaged gzip of any name is an error in a folder, though its start shows no page', async () => {
  const folder = folderWith({ 'a.cache': member(1).fill(0xff, 10, 20) });
  expect(await outlineOf(folder)).toEqual(['a.cache malformed']);
});

test.each([
  'parse --out a.json',
  'show --out a.html',
  'export --out a.db',
  'export --out a.csv',
  'validate --suggest --write mine',
])('%s writes nothing from a damaged pipe, and the sound members of the saved file', async (command) => {
  const input = Buffer.concat([member(1), altered(LARGE)]);
  const cwd = folderWith({ 'dump.gz': input });
  const args = command.split(' ');
  const { status, stdout, stderr } = await armoryItem([...args, '-'], { cwd, input });
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('any item of this member may be altered');
  expect(stderr).toContain(`${args.at(-1)} was not written, since items that were read may be altered. Get a sound`);
  expect(readdirSync(cwd)).toEqual(['dump.gz']);

  const after = await armoryItem([...args, 'dump.gz'], { cwd });
  expect(after.stdout + after.stderr).toContain('nothing was read from this member');
  expect(readdirSync(cwd)).toContain(args.at(-1));
});

test.each([4, 200_000])('a pipe is not written where %i zeros, which unpack to text, follow the cut', async (zeros) => {
  const cwd = folderWith();
  const input = Buffer.concat([member(1), member(2).subarray(0, -30), Buffer.alloc(zeros)]);
  const { stderr } = await armoryItem(['parse', '-', '--out', 'a.json'], { cwd, input });
  expect(stderr).toContain('any item of this member may be altered');
  expect(readdirSync(cwd)).toEqual([]);
});

test('a pipe that is only cut off is written', async () => {
  const cwd = folderWith();
  await armoryItem(['parse', '-', '--out', 'a.json'], { cwd, input: member(1).subarray(0, -2) });
  expect(JSON.parse(readFileSync(join(cwd, 'a.json'), 'utf8'))).toMatchObject([{ id: 1 }]);
});

test('every reader says that a file was gzipped twice, and it is read once it is unpacked once', async () => {
  const file = 'fixtures/cases/dumps/gzipped-twice.gz';
  const found = 'this gzip holds gzip again; expected XML';
  const twice = readFileSync(file);
  const cwd = folderWith({ 'dump/a.gz': twice, 'dump/b.xml': document('', 2), 'a.zip': zipOf({ 'a.gz': twice }) });
  for (const [path, wayOut] of [
    ['dump', 'Unpack it once'],
    ['-', 'Unpack it once'],
    ['a.zip', 'Unpack the archive, and then this file once'],
  ]) {
    expect(await armoryItem(['parse', path], { cwd, input: twice }), path).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`error unreadable  ${found}. ${wayOut}`),
    });
  }
  for (const read of [parseItem, XmlElement.fromFile]) expect(() => read(file)).toThrow(found);
  const mended = folderWith({ a: gunzipSync(twice), 'b.xml': document('', 2) });
  expect(await outlineOf(mended)).toEqual(['a 7', 'b.xml 2']);
});

test.each([
  ['the gzip data is cut off', member(1).subarray(0, -12)],
  ['the gzip data is damaged (incorrect data check)', withWrongSum(member(1))],
  ['the gzip data breaks off in zeros', Buffer.concat([member(1).subarray(0, 30), Buffer.alloc(5)])],
  ['other data stands in the place of gzip data', Buffer.concat([member(1), Buffer.from('log')])],
])('a reader of one file, which gives nothing, says only that %s', (found, bytes) => {
  const file = join(folderWith({ 'a.gz': bytes }), 'a.gz');
  for (const read of [parseItem, XmlElement.fromFile]) {
    expect(thrownBy(() => read(file)).issues).toMatchObject([
      { code: 'malformed', message: `${found}; get a sound copy` },
    ]);
  }
});

test('parseItem sees an item after padding', () => {
  const file = join(folderWith({ a: Buffer.concat([member(1), Buffer.alloc(9), member(2)]) }), 'a');
  expect(thrownBy(() => parseItem(file)).code).toBe('many-items');
});

test('any cutting into chunks gives the same text and the same damage', () => {
  const parts = [
    member(1),
    gzipSync('ab'.repeat(9000)),
    withWrongSum(member(2)),
    member(3).subarray(0, 40),
    Buffer.alloc(3),
    Buffer.of(0x1f),
    Buffer.from('log'),
  ];
  const unpack = (bytes, size) => {
    const gunzip = new Gunzip();
    const pieces = [];
    for (let at = 0; at < bytes.length; at += size) {
      pieces.push(...gunzip.push(bytes.subarray(at, at + size), at + size >= bytes.length));
    }
    return pieces.map((piece) => piece.message ?? Buffer.from(piece).toString('latin1')).join('');
  };
  const property = fc.property(
    fc.array(fc.constantFrom(...parts), { maxLength: 5 }),
    fc.integer({ min: 1, max: 50 }),
    (chosen, size) => {
      const bytes = Buffer.concat([member(0), ...chosen]);
      expect(unpack(bytes, size)).toBe(unpack(bytes, bytes.length));
      expect(unpack(bytes, size)).toContain(document('', 0));
    },
  );
  fc.assert(property, seeded(300));
});

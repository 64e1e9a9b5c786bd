import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { extract } from 'tar';
import { describe, expect, test } from 'vitest';
import { parseItem, readDump } from '../../src/index.js';
import { seeded } from '../support/arbitraries.js';
import { tarOf, zipOf } from '../support/archives.js';
import { armoryItem } from '../support/command.js';
import { collect, document } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { fixture, folderWith } from '../support/files.js';

const CASES = 'fixtures/cases/losses';
const outline = (bytes) => outlineOf(folderWith({ a: bytes }), 'a');

test.each([
  ['zeroed-entry.tar', ['1', 'malformed', '3']],
  ['zeros-to-the-end.tar', ['1', '2', 'malformed']],
  ['odd-type.tar', ['1', '2', '3']],
  ['damaged-name.zip', ['1', '2', '3']],
])('the case %s', async (name, wanted) => {
  expect((await outlineOf(CASES, name)).map((line) => line.replace(/^\S+ /, ''))).toEqual(wanted);
});

test('two joined tars are an error, and read without one where each is given on its own', async () => {
  const tars = { one: tarOf({ '1.xml': document('', 1) }), two: tarOf({ '2.xml': document('', 2) }) };
  const cwd = folderWith({ ...tars, joined: Buffer.concat([tars.one, tars.two]) });
  expect((await armoryItem(['parse', 'joined'], { cwd })).stderr).toMatch(
    /at byte 2048.*give each of those on its own/,
  );
  expect(await armoryItem(['parse', 'one', 'two'], { cwd })).toMatchObject({ status: 0, stderr: '' });
});

describe('zeros at the end of a tar', () => {
  const entries = tarOf({ '1.xml': document('', 1), '2.xml': document('', 2) }).subarray(0, 2048);
  const endingIn = (zeros) => Buffer.concat([entries, Buffer.alloc(zeros)]);

  test.each([
    [22 * 512, []],
    [22 * 512 + 1, ['a malformed']],
    [1_000_000, ['a malformed']],
  ])('%i of them give the issues %j, also in gzip', async (zeros, issues) => {
    for (const bytes of [endingIn(zeros), gzipSync(endingIn(zeros))]) {
      expect(await outline(bytes)).toEqual(['a/1.xml 1', 'a/2.xml 2', ...issues]);
    }
  });

  test('are counted from the last entry on', async () => {
    const joined = Buffer.concat([endingIn(20 * 512), tarOf({ '3.xml': document('', 3) }), Buffer.alloc(18 * 512)]);
    expect(await outline(joined)).toEqual(['a/1.xml 1', 'a/2.xml 2', 'a malformed', 'a/3.xml 3']);
  });

  test('have their place and both causes named, and a tar of large records is read once it is unpacked', async () => {
    const cwd = folderWith({ 'a.tar': endingIn(64 * 1024 - entries.length), 'dump/3.xml': document('', 3) });
    expect(await armoryItem(['parse', 'a.tar'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /from byte 2048.*entries are lost.*whole copy.*large records or by tar -A: unpack it/,
      ),
    });
    await extract({ file: join(cwd, 'a.tar'), cwd: join(cwd, 'dump') });
    expect(await outlineOf(join(cwd, 'dump'))).toEqual(['1.xml 1', '2.xml 2', '3.xml 3']);
  });
});

test('a long name whose entry is zeroed is an error, also at the end', async () => {
  const tar = tarOf({ '1.xml': document('', 1), [`${'n'.repeat(200)}.xml`]: document('', 2) });
  expect(await outline(tar.fill(0, 4 * 512))).toEqual(['a/1.xml 1', 'a malformed']);
});

test("a zip's page is read though its mode says link, and a real link is skipped", async () => {
  const link = { mode: 0o120777 };
  const zip = zipOf({ '1.xml': document('', 1), '2.xml': '1.xml' }, { '1.xml': link, '2.xml': link });
  expect(await outline(zip)).toEqual(['a/1.xml 1']);
});

test("a zip's page is read though its name in the list has become a hidden one", async () => {
  const zip = zipOf({ 'new.xml': document('', 1), '.old.xml': document('', 2) });
  zip.write('.', zip.lastIndexOf('new.xml'));
  expect(await outline(zip)).toEqual(['a/new.xml 1']);
});

test("a zip's entry that the comment of another has swallowed is an error", async () => {
  const zip = zipOf({ '1.xml': document('', 1), '2.xml': document('', 2) });
  zip.writeUInt16LE(46 + '2.xml'.length, zip.indexOf('PK\x01\x02') + 32);
  expect(await outline(zip)).toEqual(['a/1.xml 1', 'a malformed']);
});

test('a name that occurs twice fails an export', async () => {
  const args = ['export', 'fixtures/cases/archives/updated.tgz', '--out', join(folderWith(), 'a.db')];
  expect(await armoryItem(args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('up/info1.xml error repeated  this name occurs twice'),
  });
});

describe('one flipped bit or one zeroed stretch gives only unaltered items, and all of them or an error', () => {
  const NAMES = ['40503', 'weapon', 'recipe', 'russian', 'set'];
  const pages = NAMES.map(fixture);
  const items = NAMES.map((name) => parseItem(`fixtures/${name}.xml`));
  const files = Object.fromEntries(pages.map((xml, at) => [`dump/n${at}.xml`, xml]));
  const tar = tarOf(files);
  const members = pages.map((xml) => gzipSync(xml));

  const within = (start, end) => fc.integer({ min: start, max: end - 1 });
  const flip = (start, end) => fc.record({ at: within(start, end), bit: fc.nat(7) });
  const zeroed = (start, end) =>
    within(start, end).chain((at) => fc.record({ at: fc.constant(at), end: within(at + 1, end + 1) }));
  const anywhere = ({ length }) => fc.oneof(flip(0, length), zeroed(0, length));

  // A plain tar has no checksum for its content, and a few last entries that are zeros look like its padding.
  const headers = Object.keys(files).map((name) => tar.indexOf(name));
  const inHeader = fc.constantFrom(...headers).chain((at) => fc.oneof(flip(at, at + 512), zeroed(at, at + 512)));
  const wholeEntries = fc.subarray(headers, { minLength: 2, maxLength: 2 }).map(([at, end]) => ({ at, end }));

  function damaged(sound, { at, bit, end }) {
    const bytes = Buffer.from(sound);
    if (end === undefined) bytes[at] ^= 1 << bit;
    else bytes.fill(0, at, end);
    return bytes;
  }

  /** By Node's own zlib: whether some member, up to the start of another or the end, is a sound start of gzip data. */
  function looksCutOff(bytes, starts) {
    const stretches = starts.flatMap((start) => [...starts, bytes.length].map((end) => bytes.subarray(start, end)));
    return stretches.some((stretch) => {
      try {
        return stretch.length > 0 && !gunzipSync(stretch);
      } catch ({ code }) {
        return code === 'Z_BUF_ERROR';
      }
    });
  }

  const memberStarts = members.map((_, at) => Buffer.concat(members.slice(0, at)).length);

  test.each([
    ['a gzip', gzipSync(pages.join('')), anywhere, [0]],
    ['a tar.gz', gzipSync(tar), anywhere, [0]],
    ['a gzip of several members', Buffer.concat(members), anywhere, memberStarts],
    ['a zip', zipOf(files), anywhere],
    ['a tar', tar, () => fc.oneof(inHeader, wholeEntries)],
  ])('%s', async (_, sound, damageTo, starts = []) => {
    const file = join(folderWith(), 'dump');
    const property = fc.asyncProperty(damageTo(sound), async (damage) => {
      // Members that are all zeros are padding.
      fc.pre(!(starts.includes(damage.at) && [...starts, sound.length].includes(damage.end) && damage.at > 0));
      const bytes = damaged(sound, damage);
      writeFileSync(file, bytes);
      const entries = await collect(readDump([file], { jobs: 1 }));
      const found = entries.flatMap((entry) => entry.items);
      const hasError = entries.some(({ issues }) => issues.some(({ severity }) => severity === 'error'));
      if (!hasError) expect(found).toEqual(items);
      const altered = found.filter((item) => !items.some((each) => isDeepStrictEqual(item, each)));
      if (!looksCutOff(bytes, starts)) expect(altered).toEqual([]);
    });
    await fc.assert(property, seeded(300));
  });
});

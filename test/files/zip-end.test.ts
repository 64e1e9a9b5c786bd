import { expect, test } from 'vitest';
import { findZip } from '../../src/files/zip-end.js';
import { asZip64, withComment, zipOf } from '../support/archives.js';
import { document } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { folderWith } from '../support/files.js';

const ZIP = zipOf({ '1.xml': document('', 1), '2.xml': document('', 2) });
// An entry of the list has 46 bytes and its name.
const LIST_SIZE = 2 * (46 + '1.xml'.length);
const LIKE_AN_END = `PK\x05\x06${'\0'.repeat(8)}\x09${'\0'.repeat(20)}`;

function boundsIn(...parts) {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
  return findZip({ size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) });
}

const FORMS = [
  ['plain', ZIP],
  ['with a comment', withComment(ZIP, 'A dump')],
  ['with a comment that looks like its end', withComment(ZIP, LIKE_AN_END)],
  ['zip64', asZip64(ZIP)],
  ['zip64 with a comment', withComment(asZip64(ZIP), 'A dump')],
];

test.each(FORMS)('the bounds of a zip that is %s are found, whatever stands around it', (_, zip) => {
  for (const before of [0, 7, 2 ** 21]) {
    for (const after of ['', '\0'.repeat(100), LIKE_AN_END]) {
      const bounds = { start: before, end: before + zip.length, listSize: LIST_SIZE, isSplit: false };
      expect(boundsIn('x'.repeat(before), zip, after)).toEqual(bounds);
    }
  }
});

test.each(FORMS.filter(([name]) => !name.includes('looks')))('a zip that is %s is read', async (_, zip) => {
  expect(await outlineOf(folderWith({ a: zip }))).toEqual(['a/1.xml 1', 'a/2.xml 2']);
});

test('an empty zip is one only at the very end', () => {
  expect(boundsIn(zipOf({}))).toEqual({ start: 0, end: 22, listSize: 0, isSplit: false });
  expect(boundsIn(asZip64(zipOf({})))).toEqual({ start: 0, end: 98, listSize: 0, isSplit: false });
  expect(boundsIn(zipOf({}), 'x')).toBeUndefined();
  expect(boundsIn('no archive'.repeat(9))).toBeUndefined();
});

test('a zip is split if it says so, or starts before its file does', () => {
  expect(boundsIn(asZip64(ZIP, 1)).isSplit).toBe(true);
  expect(boundsIn(ZIP.subarray(1)).isSplit).toBe(true);
  expect(boundsIn(ZIP.subarray(-22 - LIST_SIZE), '\0').isSplit).toBe(true);
});

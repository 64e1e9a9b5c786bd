import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ARMORY } from '../../src/armory/schema.js';
import { runBatch } from '../../src/dump/batch.js';
import { runJob } from '../../src/dump/run-job.js';
import { tarOf, zipOf } from '../support/archives.js';
import { collect, tooltip, upTo } from '../support/documents.js';
import { folderWith } from '../support/files.js';

const job = {
  options: { outline: ARMORY.outline },
  digest: (documents) => documents.map(({ document }) => document.text),
};

test.each([
  ['thousands of tiny documents', 5, 2000, ''],
  ['exactly a batch of documents', 3, 50, ''],
  ['one more than a batch', 3, 51, ''],
  ['one document of thousands of elements', 60, 1, '<x/>'.repeat(3000)],
])('files of %s come in small batches, each document once and in order', async (_, count, each, content) => {
  const documents = upTo(count).map((file) => upTo(each).map((nth) => tooltip(content, file * 10_000 + nth)));
  const files = Object.fromEntries(documents.map((texts, at) => [`${100 + at}.xml`, texts.join('')]));
  for (const dump of [
    files,
    { 'a.zip': zipOf(files) },
    { 'a.tar': tarOf(files) },
    { 'a.xml': documents.flat().join('') },
  ]) {
    const batches = await collect(runJob([folderWith(dump)], job, { jobs: 1 }));
    expect(batches.flat()).toEqual(documents.flat());
    expect(Math.max(...batches.map((texts) => texts.join('').length))).toBeLessThan(50_000);
  }
});

test('a small file is read within its batch, gzipped too, and only an archive is left to be streamed', () => {
  const files = { 'a.xml': tooltip(), 'b.gz': gzipSync(tooltip('', 8)), 'c.zip': zipOf({ 'a.xml': tooltip() }) };
  const folder = folderWith(files);
  const batch = Object.keys(files).map((file) => ({ file, path: join(folder, file), isRegular: true }));
  expect(runBatch(batch, job)).toMatchObject([{ output: [tooltip(), tooltip('', 8)] }, { file: 'c.zip' }]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decode, encode, parseItem, readDump, validate } from '../src/index.js';
import { armoryItem, jsonLinesOf } from './support/command.js';
import { codesOf, collect } from './support/documents.js';
import { xmlFilesIn } from './support/files.js';
import { isValidForLibxml2 } from './support/libxml2.js';

const corpus = process.env.ARMORY_CORPUS;
if (!corpus) process.stderr.write('The tests on real files are skipped: ARMORY_CORPUS is not set.\n');

describe.skipIf(!corpus)('real files', () => {
  const expectations = () => jsonLinesOf(readFileSync(join(corpus, 'expected-items.ndjson'), 'utf8'));

  test('each tooltip gives exactly its Item', () => {
    expect(expectations()).toHaveLength(xmlFilesIn(join(corpus, 'tooltips')).length);
    for (const { file, item } of expectations())
      expect(JSON.stringify(parseItem(join(corpus, file))), file).toBe(JSON.stringify(item));
  });

  test('and does so through the command', () => {
    const stdout = expectations()
      .map(({ item }) => `${JSON.stringify(item)}\n`)
      .join('');
    expect(armoryItem(['parse', ...expectations().map(({ file }) => file)], { cwd: corpus })).toEqual({
      status: 0,
      stdout,
      stderr: '',
    });
  });

  test.each(['tooltips', 'info'])('each of %s is valid, and is written back whole', (folder) => {
    const files = xmlFilesIn(join(corpus, folder));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const bytes = readFileSync(file);
      expect(validate(bytes), file).toEqual([]);
      const written = encode(decode(bytes));
      expect(decode(written), file).toStrictEqual(decode(bytes));
      expect([bytes, written].map(isValidForLibxml2), file).toEqual([true, true]);
    }
  });

  test('each tooltip is drawn with its name, and with no code left unnamed', () => {
    const { stdout } = armoryItem(['show', '--html', join(corpus, 'tooltips')]);
    for (const { item } of expectations()) expect(stdout).toContain(`>${item.name}</h2>`);
    expect(stdout).not.toMatch(/undefined|NaN|sourceType|Slot \d|Binding \d|School \d|band \d/);
  });

  test.each([
    ['error-page-errorhtml', ['other-page wrong-document']],
    ['item-info-two-documents-in-one-file', ['item-info', 'item-info']],
    ['item-info-unknown-id', ['no-item no-item']],
    ['item-tooltip-unknown-id', ['no-item no-item']],
    ['not-armory-rawr-item-40503', ['unknown wrong-document']],
    ['search-no-results', ['other-page wrong-document']],
    [
      'wowr-notes-four-items-in-one-file',
      ['tooltip 29290 stray-text', 'tooltip 28771', 'tooltip 28728', 'tooltip 28700'],
    ],
  ])('%s', async (name, wanted) => {
    const entries = await collect(readDump([join(corpus, 'other', `${name}.xml`)]));
    expect(
      entries.map(({ kind, items, issues }) => [kind, ...items.map(({ id }) => id), ...codesOf(issues)].join(' ')),
    ).toEqual(wanted);
  });
});

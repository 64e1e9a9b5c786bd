import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, readDump, validate } from '../../src/index.js';
import { zipOf } from '../support/archives.js';
import { armoryItem, armoryItemProcess, namesIn } from '../support/command.js';
import { collect, declaring, document, thrownBy, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { codecFor, schemaWith, typed } from '../support/schemas.js';

const OPTIONS = { encoding: 'windows-1252' };

const stored = (label) => readFileSync(`fixtures/cases/mixed-encodings/${label}.xml`);
const packed = (bytes) => folderWith({ 'a.gz': gzipSync(bytes), 'b.zip': zipOf({ 'a.xml': bytes }) });

test.each([
  ['utf8', {}, 'Glühende Asche'],
  ['windows-1252', OPTIONS, 'Gürtel der Stärke'],
])('every reader reads %s.xml with the options %j', async (label, options, name) => {
  const bytes = stored(label);
  expect(decodeItem(bytes, options).name).toBe(name);
  expect(decode(bytes, options).itemTooltips.itemTooltip[0].name).toBe(name);
  expect(String(XmlElement.parse(bytes, options))).toContain(name);
  expect(String(await collect(XmlElement.readAll(Readable.from([bytes]), options)))).toContain(name);
  const entries = await collect(readDump([packed(bytes)], options));
  expect(entries).toMatchObject(Array(2).fill({ items: [{ name }], issues: [] }));
});

test.each([
  ['utf8', OPTIONS],
  ['windows-1252', {}],
])('every reader refuses %s.xml with the options %j', async (label, options) => {
  const bytes = stored(label);
  for (const read of [decodeItem, decode, (...args) => XmlElement.parse(...args)]) {
    expect(thrownBy(() => read(bytes, options)).code).toBe('encoding');
  }
  const entries = await collect(readDump([packed(bytes)], options));
  expect(entries).toMatchObject(Array(2).fill({ items: [], issues: [{ code: 'encoding' }] }));
});

test("a decoder reads its root's name in the code page too", () => {
  const codec = codecFor('a.xsd', () => Buffer.from(schemaWith(typed('string')).replace('"r"', '"é"')));
  expect(codec.decode(iconv.encode('<é>Glühende</é>', 'windows-1252'), OPTIONS)).toEqual({ é: 'Glühende' });
});

test.each([
  ['windows-1252', 'Gürtel'],
  ['windows-1251', 'Шлем'],
  ['gbk', '灰烬之帽'],
  ['euc-kr', '잿빛'],
])('under %s, each document of a file is read in that, or refused if it is valid UTF-8', async (encoding, name) => {
  const round = [
    iconv.encode(declaring('UTF-8', name), encoding),
    Buffer.from(declaring('UTF-8', 'Idole de la déesse')),
    iconv.encode(declaring('koi8-r', name), encoding),
    Buffer.from(tooltip(`<name>${name}</name>`)),
    Buffer.from(declaring('UTF-8', 'Ash')),
  ];
  const input = Buffer.concat(Array(250).fill(round).flat());
  const { stdout, stderr } = await armoryItem(['parse', '-', '--encoding', encoding], { input });
  expect(namesIn({ stdout })).toEqual(Array(250).fill([name, name, 'Ash']).flat());
  expect(stderr).toContain('750 items without error; 500 errors in 500 documents');
});

test.each(['ë', 'Ștefan', 'Яд', 'Φως', 'חרב', 'Սաղավարտ', '剑', '10\u00a0%', '\ufffd'])(
  'no code page, named or declared, is applied to %s in UTF-8',
  (name) => {
    for (const encoding of ['windows-1252', 'windows-1251', 'gbk', 'euc-kr', 'us-ascii']) {
      const refusal = { code: 'encoding', line: 2, message: expect.stringContaining('valid UTF-8 too') };
      expect(validate(Buffer.from(declaring('UTF-8', name)), { encoding })).toMatchObject([refusal]);
      expect(validate(Buffer.from(declaring(encoding, name)))).toMatchObject([refusal]);
    }
  },
);

test('a page of 39 MB in Latin-1 that is labelled UTF-8 is refused within a small heap', () => {
  const bytes = Buffer.from(document(`<desc>${'Gürtel der Stärke. '.repeat(2_050_000)}</desc>`), 'latin1');
  const cwd = folderWith({ 'a.xml': bytes });
  const env = { NODE_OPTIONS: '--max-old-space-size=512' };
  const { status, stdout } = armoryItemProcess(['validate', 'a.xml'], { cwd, env });
  expect(status).toBe(1);
  expect(stdout).toMatch(/error encoding .*not UTF-8/);
});

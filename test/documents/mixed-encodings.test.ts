import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, readDump } from '../../src/index.js';
import { zipOf } from '../support/archives.js';
import { armoryItem, armoryItemProcess, jsonLinesOf } from '../support/command.js';
import { collect, declaring, document, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { codecFor, schemaWith, typed } from '../support/schemas.js';

const NAMES = { utf8: 'Glühende Asche', 'windows-1252': 'Gürtel der Stärke' };
const OPTIONS = { encoding: 'windows-1252' };

const namesIn = (stdout) => jsonLinesOf(stdout).map(({ name }) => name);

test.each(Object.entries(NAMES))('under windows-1252, every reader reads %s.xml', async (label, name) => {
  const bytes = readFileSync(`fixtures/cases/mixed-encodings/${label}.xml`);
  expect(decodeItem(bytes, OPTIONS).name).toBe(name);
  expect(decode(bytes, OPTIONS).itemTooltips.itemTooltip[0].name).toBe(name);
  expect(String(XmlElement.parse(bytes, OPTIONS))).toContain(name);
  expect(String(await collect(XmlElement.readAll(Readable.from([bytes]), OPTIONS)))).toContain(name);
  const folder = folderWith({ 'a.gz': gzipSync(bytes), 'b.zip': zipOf({ 'a.xml': bytes }) });
  expect(await collect(readDump([folder], OPTIONS))).toMatchObject(Array(2).fill({ items: [{ name }], issues: [] }));
});

test('so does a decoder, whose root has a name that alone would not be evident', () => {
  const codec = codecFor('a.xsd', () => Buffer.from(schemaWith(typed('string')).replace('"r"', '"é"')));
  for (const actual of ['utf-8', 'windows-1252']) {
    expect(codec.decode(iconv.encode('<é>Glühende</é>', actual), OPTIONS)).toEqual({ é: 'Glühende' });
  }
});

test.each([
  ['windows-1252', 'Gürtel'],
  ['windows-1251', 'Шлем'],
  ['gbk', '灰烬之帽'],
  ['euc-kr', '잿빛'],
])('under %s, each document of a file is read as what it is', async (encoding, name) => {
  const sound = 'Idole de la déesse';
  const round = [
    iconv.encode(declaring('UTF-8', name), encoding),
    Buffer.from(declaring('UTF-8', sound)),
    iconv.encode(tooltip(`<name>${name}</name>`), encoding),
    Buffer.from(tooltip(`<name>${name}</name>`)),
    Buffer.from(declaring('utf-16', sound)),
  ];
  const input = Buffer.concat(Array(250).fill(round).flat());
  const { status, stdout } = await armoryItem(['parse', '-', '--encoding', encoding], { input });
  expect(status).toBe(0);
  expect(namesIn(stdout)).toEqual(Array(250).fill([name, sound, name, name, sound]).flat());
});

test('a document that declares a code page follows the option', () => {
  expect(decodeItem(Buffer.from(declaring('windows-1251', 'déesse')), OPTIONS).name).toBe('dÃ©esse');
  expect(decodeItem(iconv.encode(declaring('windows-1251', 'déesse'), 'windows-1252'), OPTIONS).name).toBe('déesse');
});

test.each([
  ['gbk', '毛'],
  ['gbk', '雪靴'],
  ['gbk', '血印'],
  ['gbk', '硬皮战靴'],
  ['gbk', '原始之水'],
  ['gbk', 'T1毛'],
  ['euc-kr', '책 1'],
  ['windows-1251', 'Её'],
])('so does one in %s whose bytes are UTF-8 by chance', (encoding, name) => {
  expect(decodeItem(iconv.encode(declaring('UTF-8', name), encoding), { encoding }).name).toBe(name);
});

test.each(['Яд', 'Її', 'Φως', 'חרב', 'سيف', 'Սաղավարտ', '10\u00a0%'])('%s in UTF-8 is no such chance', (name) => {
  expect(decodeItem(Buffer.from(declaring('UTF-8', name)), { encoding: 'gbk' }).name).toBe(name);
});

test('a notice above a page in UTF-8 is read by its own bytes', async () => {
  const input = Buffer.concat([Buffer.from('Notice: indéfini\n', 'latin1'), Buffer.from(declaring('UTF-8', 'Épée'))]);
  const { stdout, stderr } = await armoryItem(['parse', '-', '--encoding', 'windows-1252'], { input });
  expect(namesIn(stdout)).toEqual(['Épée']);
  expect(stderr).toContain('Notice: indéfini');
});

test('a page of 39 MB in Latin-1 that is labelled UTF-8 is refused within a small heap', () => {
  const bytes = Buffer.from(document(`<desc>${'Gürtel der Stärke. '.repeat(2_050_000)}</desc>`), 'latin1');
  const cwd = folderWith({ 'a.xml': bytes });
  const env = { NODE_OPTIONS: '--max-old-space-size=512' };
  const { status, stdout } = armoryItemProcess(['validate', 'a.xml'], { cwd, env });
  expect(status).toBe(1);
  expect(stdout).toMatch(/error encoding .*such as windows-1252/);
});

import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, parseItem, readDump, validate } from '../../src/index.js';
import { zipOf } from '../support/archives.js';
import { armoryItem, namesIn } from '../support/command.js';
import { codesOf, collect, declaring } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { codecFor, complex, schemaWith, typed } from '../support/schemas.js';

const NAME = 'Glühende Asche';
const UTF8 = 'utf8 utf_8 UTF_8 unicode-1-1-utf-8'.split(' ');
const WIDE = 'utf-16 UTF-16LE UTF-16BE UCS-2 unicode'.split(' ');
const ASCII = 'us-ascii ASCII ANSI_X3.4-1968 x-user-defined'.split(' ');

test.each([...UTF8, ...WIDE])('UTF-8 that declares %s is read as the clean file', (label) => {
  for (const name of ['Ash', NAME, 'Шлем 잿빛🗡', 'a\ufffd']) {
    const bytes = Buffer.from(declaring(label, name));
    expect(decodeItem(bytes).name).toBe(name);
    expect(decodeItem(bytes.toString()).name).toBe(name);
    expect(validate(bytes)).toEqual([]);
  }
});

test.each([...UTF8, ...WIDE])('a code page that declares %s is refused at its first letter', (label) => {
  const bytes = Buffer.from(declaring(label, '\nü'), 'latin1');
  expect(validate(bytes)).toMatchObject([{ code: 'encoding', line: 3, column: 1 }]);
});

test.each([
  ['windows-1252', '\x81'],
  ['cp1252', '\x9d'],
  ['windows-1250', '\x83'],
  ['windows-1251', '\x98'],
  ['windows-874', '\x81'],
  ['TIS-620', '\x81'],
])('%s, named or declared, takes no byte that it leaves unassigned', (label, byte) => {
  const declaredAs = (declared) => Buffer.from(declaring(declared, `\nG${byte}rtel`), 'latin1');
  const refusal = { code: 'encoding', line: 3, column: 2, message: expect.stringContaining(`are not ${label}`) };
  expect(validate(declaredAs(label))).toMatchObject([refusal]);
  expect(validate(declaredAs('UTF-8'), { encoding: label })).toMatchObject([refusal]);
});

test.each(ASCII)('%s, named or declared, takes ASCII and no other byte', (label) => {
  const inCyrillic = (declared) => iconv.encode(declaring(declared, '\nAsh Ткань'), 'windows-1251');
  const refusal = { code: 'encoding', line: 3, column: 5, message: expect.stringContaining(`are not ${label}`) };
  expect(validate(inCyrillic(label))).toMatchObject([refusal]);
  expect(validate(inCyrillic('UTF-8'), { encoding: label })).toMatchObject([refusal]);
  expect(decodeItem(inCyrillic(label), { encoding: 'windows-1251' }).name).toBe('Ash Ткань');
  expect(decodeItem(Buffer.from(declaring(label, 'Gl&#252;hende Asche'))).name).toBe(NAME);
});

test.each(['UTF-7', 'unicode-1-1-utf-7', 'csUnicode11UTF7', 'ISO-10646-UTF-1', 'ISO-2022-JP', 'HZ-GB-2312'])(
  '%s is not taken for UTF-8, though its bytes are valid as that',
  (label) => {
    expect(codesOf(validate(Buffer.from(declaring(label, 'Gl+APw-hende'))))).toEqual(['encoding']);
  },
);

test.each(['ANSI', 'cp850', 'latin-1', 'utf-8-sig', 'UTF-32'])('%s is no label of the standard', (label) => {
  expect(validate(Buffer.from(declaring(label, 'Ash')))).toMatchObject([
    { code: 'encoding', message: expect.stringContaining(`"${label}" is not known`) },
  ]);
});

test.each([
  'utf8-declared-ansi',
  'utf8-declared-ascii',
  'windows-1252-declared-utf16',
  'utf8-declared-1251',
  'gbk-and-valid-utf8',
  'iso-2022-jp',
])('%s.xml is an encoding error', (name) => {
  expect(codesOf(validate(readFileSync(`fixtures/cases/labels/${name}.xml`)))).toEqual(['encoding']);
});

test.each(['utf16', 'with-underscore'])('every reader reads utf8-declared-%s.xml', async (label) => {
  const file = `fixtures/cases/labels/utf8-declared-${label}.xml`;
  const bytes = readFileSync(file);
  expect(parseItem(file).name).toBe(NAME);
  expect(decode(bytes).itemTooltips.itemTooltip[0].name).toBe(NAME);
  expect(String(XmlElement.parse(bytes))).toContain(NAME);
  expect(String(await collect(XmlElement.readAll(Readable.from([bytes]))))).toContain(NAME);
  const folder = folderWith({ 'a.gz': gzipSync(bytes), 'b.zip': zipOf({ 'a.xml': bytes }) });
  expect(await collect(readDump([folder]))).toMatchObject(Array(2).fill({ items: [{ name: NAME }], issues: [] }));
});

test('so does a decoder, whose XSD may be labelled so too', () => {
  const labelled = (xml) => Buffer.from(`<?xml version="1.0" encoding="utf-16"?>${xml}`);
  const codec = codecFor('a.xsd', () => labelled(schemaWith(typed('string')).replace('"r"', '"é"')));
  expect(codec.decode(labelled(`<é>${NAME}</é>`))).toEqual({ é: NAME });
});

test('each document of a file goes by its own label', async () => {
  const labels = { 'utf-16': 'utf-8', 'windows-1252': 'windows-1252', utf_8: 'utf-8', macintosh: 'macintosh' };
  const round = Object.entries(labels).map(([label, actual]) => iconv.encode(declaring(label, NAME), actual));
  const input = Buffer.concat(Array(300).fill(round).flat());
  const { status, stdout } = await armoryItem(['parse', '-'], { input });
  expect(status).toBe(0);
  expect(namesIn({ stdout })).toEqual(Array(1200).fill(NAME));
});

test('a grown XSD gets a label that xmllint knows', async () => {
  const xsd = `<?xml version="1.0" encoding="utf_8"?>${schemaWith(complex(''))}`;
  const cwd = folderWith({ 'a.xsd': xsd });
  await armoryItem(['validate', '--suggest', '--schema', 'a.xsd', '--write', 'mine', '-'], {
    cwd,
    input: '<r a="1"/>',
  });
  expect(readFileSync(`${cwd}/mine/a.xsd`, 'utf8')).toContain('encoding="UTF-8"');
});

import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { parseItem } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { declaring, thrownBy } from '../support/documents.js';

const NAME = 'Glühende Asche';
const stored = (name) => readFileSync(`fixtures/cases/labels/${name}.xml`);
const saved = (label, name, actual) => iconv.encode(declaring(label, name), actual);
const parse = (input, ...flags) => armoryItem(['parse', '-', ...flags], { input });

async function refusalOf(input) {
  const { status, stderr } = await parse(input);
  expect(status).toBe(1);
  const [, message] = /error encoding {2}(.*)/.exec(stderr);
  return { message, offered: /such as (.*)/.exec(message)?.[1] };
}

test.each([
  ['UTF-8 labelled ANSI', stored('utf8-declared-ansi'), 'utf-8', NAME],
  ['UTF-8 labelled ASCII', stored('utf8-declared-ascii'), 'utf-8', NAME],
  ['UTF-8 labelled with a code page that takes its bytes', saved('windows-1252', NAME, 'utf-8'), 'utf-8', NAME],
  ['UTF-8 labelled with one that does not', saved('windows-1252', 'Álamo', 'utf-8'), 'utf-8', 'Álamo'],
  ['UTF-8 labelled Shift_JIS', saved('Shift_JIS', '灰の帽子', 'utf-8'), 'utf-8', '灰の帽子'],
  ['UTF-8 that was converted from ISO-2022-JP', saved('ISO-2022-JP', '灰の帽子', 'utf-8'), 'utf-8', '灰の帽子'],
  ['windows-1252 labelled UTF-16', stored('windows-1252-declared-utf16'), 'windows-1252', NAME],
])('the encoding that is offered for %s reads it', async (_, input, wanted, name) => {
  const { offered } = await refusalOf(input);
  expect(offered).toBe(wanted);
  expect(JSON.parse((await parse(input, '--encoding', offered)).stdout).name).toBe(name);
});

test.each([
  ['UTF-8 with one damaged letter', saved('UTF-8', 'Gl\xc3\xbchende \xc3 Asche', 'latin1')],
  ['Russian', saved('UTF-8', 'Шлем', 'windows-1251')],
  ['Korean', saved('UTF-16', '잿빛', 'euc-kr')],
  ['windows-1252 labelled ANSI', saved('ANSI', NAME, 'windows-1252')],
  ['a byte that windows-1252 lacks', saved('UTF-8', NAME, 'cp850')],
  ['the same under its label', saved('windows-1252', NAME, 'cp850')],
])('none is offered for %s', async (_, input) => {
  expect(await refusalOf(input)).toEqual({ message: expect.stringContaining('name the real'), offered: undefined });
});

test.each([
  ['ISO-2022-JP', stored('iso-2022-jp'), /such as|--encoding/],
  ['UTF-7', saved('UTF-7', 'Gl+APw-hende', 'ascii'), /such as|--encoding/],
  ['EUC-TW', saved('EUC-TW', '\xc4\xe3', 'latin1'), /such as/],
])('%s, which is not supported, is to be converted', async (_, input, offer) => {
  const { message } = await refusalOf(input);
  expect(message).toContain('convert the file to UTF-8 and declare that');
  expect(message).not.toMatch(offer);
});

test('the encoding that is offered for one file of a folder does not harm the others', async () => {
  const folder = 'fixtures/cases/mixed-encodings';
  const [, offered] = /such as (.*)/.exec((await armoryItem(['parse', folder])).stderr);
  const { status, stdout } = await armoryItem(['parse', folder, '--encoding', offered]);
  expect(status).toBe(0);
  expect(jsonLinesOf(stdout).map(({ name }) => name)).toEqual([NAME, 'Gürtel der Stärke']);
});

test('a byte-order mark, which would outrank the option, is to be taken off first', async () => {
  const bytes = saved('UTF-8', NAME, 'windows-1252');
  const { message, offered } = await refusalOf(Buffer.concat([Buffer.from('\ufeff'), bytes]));
  expect(message).toContain('take the byte-order mark off');
  expect(JSON.parse((await parse(bytes, '--encoding', offered)).stdout).name).toBe(NAME);
});

test('parseItem and --encoding say so too, and the converted file is read', async () => {
  const convert = /convert the files? to UTF-8[^,]*$/m;
  expect(thrownBy(() => parseItem('fixtures/cases/labels/iso-2022-jp.xml')).message).toMatch(convert);
  expect((await parse(stored('iso-2022-jp'), '--encoding', 'iso-2022-jp')).stderr).toMatch(convert);
  const converted = new TextDecoder('iso-2022-jp').decode(stored('iso-2022-jp')).replace('ISO-2022-JP', 'UTF-8');
  expect(JSON.parse((await parse(converted)).stdout).name).toBe('灰の帽子');
});

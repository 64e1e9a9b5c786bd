import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { parseItem } from '../../src/index.js';
import { armoryItem, namesIn } from '../support/command.js';
import { saved, thrownBy } from '../support/documents.js';

const NAME = 'Glühende Asche';
const CONVERT = 'convert the file to UTF-8 and declare that';
const NAME_IT = 'if all files of the run are in one encoding, name it with the encoding option or --encoding';
const EXPECTED = 'expected a label of the WHATWG standard, such as utf-8, latin1, windows-1251, gbk or euc-kr';
const stored = (name) => readFileSync(`fixtures/cases/labels/${name}.xml`);
const parse = (input, ...flags) => armoryItem(['parse', '-', ...flags], { input });
const converted = (bytes, actual) => iconv.decode(bytes, actual).replace(/encoding="[^"]*"/, 'encoding="UTF-8"');

async function refusalOf(input, ...flags) {
  const { status, stderr } = await parse(input, ...flags);
  expect(status).toBe(1);
  return /error encoding {2}(.*)/.exec(stderr)[1];
}

test.each([
  ['UTF-8 labelled ANSI', stored('utf8-declared-ansi'), 'utf-8', NAME],
  ['windows-1252 labelled ANSI', saved('ANSI', NAME, 'windows-1252'), 'windows-1252', NAME],
  ['windows-1252 labelled UTF-16', stored('windows-1252-declared-utf16'), 'windows-1252', NAME],
  ['Russian labelled UTF-8', saved('UTF-8', 'Шлем', 'windows-1251'), 'windows-1251', 'Шлем'],
  ['Korean labelled with no label of the standard', saved('cp949', '잿빛', 'cp949'), 'euc-kr', '잿빛'],
])('no encoding is guessed for %s, and both ways out read it', async (_, input, actual, name) => {
  const wayOut = (await refusalOf(input)).replace(/^.*?; /, '').replace(`${EXPECTED}. To read it, `, '');
  expect(wayOut).toBe(`${CONVERT} or, ${NAME_IT}`);
  expect(namesIn(await parse(converted(input, actual)))).toEqual([name]);
  expect(namesIn(await parse(input, '--encoding', actual))).toEqual([name]);
});

test('a label that is not known gets the examples that --encoding gives, and the right one reads the file', async () => {
  const input = stored('label-of-python');
  expect(await refusalOf(input)).toContain(`"latin-1" is not known; ${EXPECTED}`);
  expect((await parse(input, '--encoding', 'latin-1')).stderr).toContain(EXPECTED);
  const relabelled = Buffer.from(input.toString('latin1').replace('latin-1', 'latin1'), 'latin1');
  expect(namesIn(await parse(relabelled))).toEqual(['Épée']);
});

test.each([
  ['utf8-declared-1251', 'windows-1251', 'Пепельный щит', 'РџРµРїРµР»СЊРЅС‹Р№ С‰РёС‚'],
  ['gbk-and-valid-utf8', 'GBK', 'СЬ', '小鞋'],
])('the error for %s takes no side, and each side has its way out', async (file, label, asUtf8, asCodePage) => {
  const input = stored(file);
  const found = `the encoding is given as ${label}, but the bytes are valid UTF-8 too`;
  const message = `${found}. If they are UTF-8, declare that and name no code page; if not, ${CONVERT}`;
  expect(await refusalOf(input)).toBe(message);
  expect(await refusalOf(input, '--encoding', label)).toBe(message);
  expect(namesIn(await parse(input, '--encoding', 'utf-8'))).toEqual([asUtf8]);
  expect(namesIn(await parse(converted(input, 'utf-8')))).toEqual([asUtf8]);
  expect(namesIn(await parse(converted(input, label)))).toEqual([asCodePage]);
});

test('a byte-order mark, which would outrank the option, is to be taken off first', async () => {
  const bytes = saved('UTF-8', NAME, 'windows-1252');
  expect(await refusalOf(Buffer.concat([Buffer.from('\ufeff'), bytes]))).toContain('take off the byte-order mark');
  expect(namesIn(await parse(bytes, '--encoding', 'windows-1252'))).toEqual([NAME]);
});

test('an encoding that is not supported is to be converted, for parseItem and --encoding too', async () => {
  const input = stored('iso-2022-jp');
  expect(await refusalOf(input)).toBe(`the encoding "ISO-2022-JP" is not supported; ${CONVERT}`);
  expect(thrownBy(() => parseItem('fixtures/cases/labels/iso-2022-jp.xml')).message).toContain(CONVERT);
  expect((await parse(input, '--encoding', 'iso-2022-jp')).stderr).toContain('convert the files to UTF-8');
  const inUtf8 = new TextDecoder('iso-2022-jp').decode(input).replace('ISO-2022-JP', 'UTF-8');
  expect(namesIn(await parse(inUtf8))).toEqual(['灰の帽子']);
});

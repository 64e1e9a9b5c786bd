import { createReadStream, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, parseItem, readDump, validate } from '../../src/index.js';
import { codesOf, collect, document, thrownBy, tooltip } from '../support/documents.js';
import { fixture } from '../support/files.js';
import { codecFor, schemaWith, typed } from '../support/schemas.js';

const XML = fixture('40503');

test.each([
  ['text', () => parseItem(XML), /^error unreadable {2}the argument is XML text; .*decodeItem takes the XML itself$/],
  ['short text', () => parseItem('<page/>'), /XML text.*decodeItem/],
  ['text under a note', () => parseItem(`Saved\n${tooltip()}`), /XML text.*decodeItem/],
  ['bytes', () => parseItem(Buffer.from(XML)), /^error unreadable {2}the argument is a Uint8Array; .*decodeItem/],
  ['a Promise', () => parseItem(Promise.resolve('a.xml')), /is a Promise; .*Await it first/],
  ['nothing', () => parseItem(), /the argument is undefined; expected the name of a file/],
  ['text for fromFile', () => XmlElement.fromFile(XML), /XML text.*XmlElement\.parse takes/],
  ['a Response', () => decodeItem(new Response(XML)), /the XML is a Response; .*await response\.arrayBuffer\(\)/],
  ['a Promise of XML', () => decode(Promise.resolve(XML)), /the XML is a Promise; .*Await it first/],
  ['null', () => validate(null), /the XML is null; expected a string/],
  ["a file's name", () => decodeItem('fixtures/40503.xml'), /If that is a file's name, give the file's bytes/],
  ['bytes for parseAt', () => XmlElement.parseAt(Buffer.from(XML)), /the text is a Uint8Array; expected a string/],
])('a wrong argument is named: %s', (_, act, words) => {
  expect(thrownBy(act).message).toMatch(words);
});

test.each([
  [() => XmlElement.fromStream(new Response(XML)), /is a Response; expected a stream, such as the body/],
  [() => XmlElement.fromStream(Buffer.from(XML)), /is a Uint8Array; expected a stream/],
  [() => collect(readDump('fixtures')), /is a string; expected an array of paths/],
  [() => collect(readDump([new URL('file:///a.xml')])), /a path is a URL; expected a string/],
  [() => collect(readDump([XML])), /^a path is XML text; expected a name\. decode takes the XML itself$/],
])('and so it is by a function that waits: %#', async (act, words) => {
  await expect(act()).rejects.toThrow(words);
});

test('an ArrayBuffer is read, one of another realm too, and any view of one', async () => {
  const buffer = await new Response(tooltip('<name>Шлем</name>')).arrayBuffer();
  const foreign = runInNewContext('Uint8Array.from(bytes).buffer', { bytes: new Uint8Array(buffer) });
  const padded = Uint8Array.of(0, ...new Uint8Array(buffer), 0);
  for (const input of [buffer, foreign, new DataView(padded.buffer, 1, buffer.byteLength)]) {
    expect(decodeItem(input).name).toBe('Шлем');
    expect(validate(input)).toEqual([]);
    expect(XmlElement.parse(input).child('name').content).toBe('Шлем');
  }
  const codec = codecFor('a.xsd', () => schemaWith(typed('int')));
  expect(codec.decode(await new Response('<r>5</r>').arrayBuffer())).toEqual({ r: 5 });
});

describe('a page in a code page that was read as UTF-8', () => {
  const file = 'fixtures/cases/dumps/latin1-read-as-a-string.xml';

  test('is an error that says to pass the bytes, which are read', async () => {
    const text = readFileSync(file, 'utf8');
    const error = { code: 'encoding', message: expect.stringMatching(/^2:51 .*ISO-8859-1.*pass the bytes/) };
    expect(thrownBy(() => decodeItem(text))).toMatchObject(error);
    expect(thrownBy(() => XmlElement.parse(text))).toMatchObject(error);
    await expect(XmlElement.fromStream(createReadStream(file, 'utf8'))).rejects.toMatchObject(error);
    expect(decodeItem(readFileSync(file)).name).toBe('Gürtel der Stärke');
  });

  test.each([
    ['windows-1251', '\ufffd', ['encoding']],
    ['ISO-8859-1', '\ud800', ['encoding']],
    ['ISO-8859-1', 'ü', []],
    ['ISO-8859-1', '&#xFFFD;', []],
    ['UTF-8', '\ufffd', []],
    ['utf-16', '\ufffd', []],
  ])('a string that declares %s and holds %j has the issues %j', (encoding, name, codes) => {
    expect(codesOf(validate(document(`<name>${name}</name>`).replace('UTF-8', encoding)))).toEqual(codes);
  });
});

import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, parseItem, validate } from '../../src/index.js';
import { zipOf } from '../support/archives.js';
import { armoryItem } from '../support/command.js';
import { codesOf, thrownBy, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { growFrom } from '../support/growth.js';
import { codecFor, schemaWith, typed } from '../support/schemas.js';

const fileOf = (content) => join(folderWith({ 'a.xml': content }), 'a.xml');
const messageOf = (act) => thrownBy(act).message;
const ZIP = zipOf({ 'a.xml': tooltip() });
const LATIN1 = Buffer.from(tooltip('<name>é</name>'), 'latin1');

test('parseItem offers no option, and decodeItem does', () => {
  const large = fileOf('');
  truncateSync(large, 65 * 2 ** 20);
  for (const file of [large, fileOf(LATIN1), fileOf(tooltip('<a/>'.repeat(3_000_000)))]) {
    const message = messageOf(() => parseItem(file));
    expect(message).toContain('decodeItem');
    expect(message).not.toMatch(/maxBytes|option|--(max|enc)/);
  }
  expect(messageOf(() => decodeItem(LATIN1))).toContain('the encoding option');
  expect(messageOf(() => decodeItem(tooltip(), { maxBytes: 5 }))).toContain('the maxBytes option');
});

test('only readers of Armory pages offer readDump', () => {
  const codec = codecFor('a.xsd', () => schemaWith(typed('int')));
  expect(messageOf(() => codec.decode('<r>1</r><r>2</r>'))).toMatch(/expected one\. Give each on its own$/);
  for (const read of [codec.decode, (zip) => XmlElement.parse(zip)]) {
    expect(messageOf(() => read(ZIP))).toMatch(/To read it, unpack it first$/);
  }
  expect(codec.validate(ZIP)[0].message).toMatch(/unpack it first$/);
  expect(messageOf(() => decode(ZIP))).toContain('readDump');
  expect(messageOf(() => decode(tooltip() + tooltip()))).toContain('readDump');
});

test('a schema is not offered --encoding, which is for documents', () => {
  const xsd = Buffer.from(schemaWith('<xs:element name="é"/>'), 'latin1');
  expect(messageOf(() => generate('a.xsd', () => xsd))).toMatch(
    /not UTF-8; convert .*, or declare its own encoding in its first line$/,
  );
});

test.each(['<x:luck xmlns:x="x"/>', '<name xml:lang="en"/>', '<name xmlns="a"/>', '<name>a<b/></name>'])(
  'no declaration is promised for %s, which gets none',
  async (content) => {
    const { stdout } = await armoryItem(['validate', '--suggest', '--write', folderWith(), '-'], {
      input: tooltip(content),
    });
    expect(stdout).toMatch(/cannot be declared.*/);
    expect(stdout).toContain('with 0 new declarations');
    expect(stdout).not.toContain('prints a declaration');
    expect(codesOf(validate(tooltip(content)))).toEqual(['unknown-name']);
  },
);

test('two errors of one kind each get their own reason', async () => {
  const broken = tooltip('<bonding>x</bonding><inventoryType>5</inventoryType>');
  const { written } = await growFrom([broken, tooltip('<bonding>y</bonding>'), tooltip('<bonding>z</bonding>')]);
  expect(written.left.filter(({ example }) => example.code === 'invalid-value')).toMatchObject([
    { count: 1, reason: expect.stringContaining('broken in another place') },
    { count: 2, reason: expect.stringContaining('at odds with a declaration') },
  ]);
});

test('a bad tooltip before an item-info page is the first thing said', () => {
  const error = thrownBy(() => parseItem('fixtures/cases/passed-over/bad-tooltip-then-info.xml'));
  expect(error).toMatchObject({ code: 'invalid-value', message: expect.stringContaining('itemTooltip/armor is "x"') });
  const badInfo = '<page><itemInfo><item id="x"/></itemInfo></page>';
  expect(codesOf(thrownBy(() => decodeItem(badInfo)).issues)).toEqual(['wrong-document', 'invalid-value']);
});

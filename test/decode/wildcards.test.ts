import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { placesOf, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { changedSchema, codecFor, complex, schemaWith } from '../support/schemas.js';

const CASE = 'fixtures/cases/own-schemas/beside-a-wildcard';
const ANY = '<xs:any processContents="skip"/>';

test('beside a wildcard, the element that is at fault is blamed', () => {
  const { validate } = codecFor(`${CASE}/schema.xsd`, readFileSync);
  expect(validate(readFileSync(`${CASE}/1.xml`))).toMatchObject([
    { line: 3, message: expect.stringContaining('row/count is "x"') },
  ]);
});

test('and so is the right entry of a list', () => {
  const list = '<xs:element name="n" type="xs:int" maxOccurs="unbounded"/>';
  const { validate } = codecFor('a.xsd', () => schemaWith(complex(`<xs:sequence>${ANY}${list}</xs:sequence>`)));
  expect(placesOf(validate('<r>\n<n>a</n>\n<n>1</n>\n<n>b</n></r>'))).toEqual(['4:1 invalid-value']);
});

test('the faulty tooltip is the one that is lost, for parse and for export', async () => {
  const schema = changedSchema([
    [
      /<xs:choice minOccurs="0" maxOccurs="unbounded">.*?<\/xs:choice>/s,
      `<xs:sequence>${ANY}<xs:element ref="itemTooltip" maxOccurs="unbounded"/></xs:sequence>`,
    ],
  ]);
  const input = `<itemTooltips>${tooltip('', 1)}${tooltip('', 2)}${tooltip('<itemLevel>x</itemLevel>', 3)}</itemTooltips>`;
  const cwd = folderWith();
  const run = (...command) => armoryItem([...command, '--schema', schema, '-'], { input, cwd });
  expect(jsonLinesOf((await run('parse')).stdout).map(({ id }) => id)).toEqual([1, 2]);
  await run('export', '--out', 'a.csv');
  expect(readFileSync(`${cwd}/a.csv`, 'utf8').match(/(?<=\n'-,1,,)\d+/g)).toEqual(['2']);
});

import { expect, test } from 'vitest';
import { decodeItem, validate } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { codesOf, page, thrownBy, tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { growFrom } from '../support/growth.js';
import { changedSchema, schemaWith } from '../support/schemas.js';

const UNTYPED =
  '<xs:complexType mixed="true"><xs:sequence><xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></xs:sequence></xs:complexType>';
const holding = (name, content, rest = '') =>
  `<xs:element name="${name}" minOccurs="0" ${rest}><xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType></xs:element>`;
const anything = (name, rest = '') => `<xs:element name="${name}" minOccurs="0" ${rest}>${UNTYPED}</xs:element>`;

const TOOLTIPS = holding('itemTooltips', anything('itemTooltip', 'maxOccurs="9"') + anything('armor'), 'maxOccurs="2"');
const PAGE = holding('page', TOOLTIPS + anything('itemInfo') + anything('guildInfo')).replace('minOccurs="0"', '');
/** A schema that is not the Armory's, and that has a place for almost anything. */
const LOOSE = schemaWith(`${PAGE}<xs:element name="guild" type="xs:string"/>`);

const run = (args, input, xsd = LOOSE) =>
  armoryItem([...args, '--schema', 'a.xsd', '-'], { input, cwd: folderWith({ 'a.xsd': xsd }) });

test.each([
  ['<page/>', 'no-item'],
  ['<page><itemInfo/><guildInfo/></page>', 'no-item'],
  ['<page><itemTooltips/><guildInfo/></page>', 'no-item'],
  ['<page><guildInfo/></page>', 'other-page'],
  ['<guild/>', 'other-page'],
])('under a loose schema, %s is of the kind %s', async (input, kind) => {
  const { summary } = JSON.parse((await run(['validate', '--format', 'json'], input)).stdout);
  expect(summary.kinds[kind]).toBe(1);
});

test('an empty page is no page without an item, where the schema has no place for one', async () => {
  const { status, stdout } = await run(['parse', '--full'], '<page/>', schemaWith('<xs:element name="page"/>'));
  expect([status, stdout]).toEqual([0, '""\n']);
});

test.each([
  ['another root', `<guild/>${page(tooltip())}`, 0, [7]],
  [
    'a value that may be a new one',
    page(tooltip('<equipData><inventoryType>1</inventoryType></equipData><inventoryType>2</inventoryType>')),
    0,
    [7],
  ],
  [
    'a second list of tooltips',
    page(tooltip()).replace('</page>', `<itemTooltips>${tooltip('', 8)}</itemTooltips>$&`),
    1,
    [],
  ],
  ['a value after the end of its tooltip', page(tooltip(), '<armor>5</armor>'), 1, []],
  [
    'a bad value outside the tooltips',
    `<page><itemTooltips>${tooltip()}</itemTooltips><itemInfo><item id="x"/></itemInfo></page>`,
    1,
    [],
  ],
])('under a loose schema, parse meets %s', async (_, input, status, ids) => {
  const result = await run(['parse'], input);
  expect([result.status, jsonLinesOf(result.stdout).map(({ id }) => id)]).toEqual([status, ids]);
});

test.each([
  ['the type of a page', /"Page"/g, '"Sheet"'],
  ['the type of a tooltip', /"ItemTooltip"/g, '"Tip"'],
  ['the list of tooltips', /ref="itemTooltips"/, '$& maxOccurs="2"'],
])("a schema that has changed %s is not the Armory's, and gives no CSV", async (_, from, to) => {
  const schema = changedSchema([[from, to]]);
  const { status, stderr } = await armoryItem(['export', '--schema', schema, '--out', 'a.csv', '-'], {
    cwd: folderWith(),
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('cannot give the table of items')]);
});

test('a known name beside a guessed element is only new, and may be declared', async () => {
  const first = await growFrom([tooltip('<box><n>1</n></box>')]);
  const { written } = await growFrom([tooltip('<box/><n>2</n>'), tooltip('<box><n>1</n></box><n>2</n>')], first.schema);
  expect(written.left).toEqual([]);
});

test('a value that fell out of a tooltip is broken, even if that has one already', async () => {
  const { suggestions, written } = await growFrom([page(tooltip('<armor>1</armor>'), '<armor>2</armor>')]);
  expect([suggestions, written.left]).toMatchObject([[], [{ reason: expect.stringContaining('broken') }]]);
});

test('an item-info page with an error is still named as what it is', () => {
  const { issues } = thrownBy(() => decodeItem('<page><itemInfo><item id="x"/></itemInfo></page>'));
  expect(codesOf(issues)).toEqual(['wrong-document', 'invalid-value']);
});

test('the tooltips of a second list are not called empty', () => {
  const xml = page(tooltip()).replace('</page>', `<itemTooltips>${tooltip()}</itemTooltips>$&`);
  expect(codesOf(validate(xml))).toEqual(['repeated']);
});

test('a known name in a guessed element is new, though the tooltip lacks it', async () => {
  const first = await growFrom([tooltip('<box><n>1</n></box>')]);
  const { written } = await growFrom([tooltip('<box><armor>2</armor></box>')], first.schema);
  expect(written.left).toEqual([]);
});

test('more empty tooltips than issues can be held are one error', () => {
  expect(codesOf(validate(page(tooltip(), '<itemTooltip/>'.repeat(300_001))))).toEqual(['limit']);
});

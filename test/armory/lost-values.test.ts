import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeItem } from '../../src/index.js';
import { armoryItem } from '../support/command.js';
import { DECLARATION, document, page, thrownBy, tooltip } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { folderWith } from '../support/files.js';

const ARMOR = '<armor>310</armor>';
const PRODUCT = `<spellData><spell>${tooltip('', 9)}</spell></spellData>`;

test.each([
  ['under itemTooltips', readFileSync('fixtures/cases/clones/closed-early.xml')],
  ['under page', `<page><itemTooltips>${tooltip()}</itemTooltips>${ARMOR}</page>`],
  ['as a bare number', page(tooltip(), '25')],
  ['after the root', `${page(tooltip())}\n${ARMOR}`],
  ['after the root and numbers', `${page(tooltip())}000-5${ARMOR}<socketData/>`],
  ['after the root and an unknown element', `${page(tooltip())}\n<luck>1</luck>\n${ARMOR}`],
  ["after the root, with a recipe's product", `${tooltip()}0${PRODUCT}`],
])('a tooltip whose values land %s gives no Item', async (_, input) => {
  expect(thrownBy(() => decodeItem(input)).message).toContain('closed early');
  expect(await armoryItem(['parse', '-'], { input })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('closed early'),
  });
});

test('and costs no other tooltip, of its page or of its file', async () => {
  const folder = folderWith({
    'a.xml': page(tooltip('', 1), tooltip('', 2), ARMOR, tooltip('', 3)),
    'b.xml': `${document('', 4)}${DECLARATION}${page(tooltip('', 5))}0${ARMOR}${document('', 6)}`,
  });
  expect(await outlineOf(folder)).toEqual(['a.xml 1 3 unknown-name', 'b.xml 4', 'b.xml wrong-document', 'b.xml 6']);
});

test.each([
  [tooltip('<socketData/><socket color="Red"/>'), 'after the end of <socketData>'],
  [tooltip('<equipData><inventoryType>1</inventoryType></equipData><inventoryType>5</inventoryType>'), 'closed early'],
  [tooltip('<inventoryType>5</inventoryType>'), 'outside <equipData>'],
  [tooltip(`<equipData>${ARMOR}</equipData>`), 'expected it directly in <itemTooltip>'],
  [tooltip('<durability><max>90</max></durability>'), 'expected an attribute'],
  ['<itemTooltip id="7"><name>Ash</name></itemTooltip>', 'expected an element'],
  [tooltip('<armor value="310"/>'), "the element's text"],
  [tooltip('<a:armor xmlns:a="b">310</a:armor>'), 'has a prefix'],
  [tooltip('<durability xmlns:a="b" a:max="90"/>'), 'has a prefix'],
  [tooltip('<allowableClasses>Druid</allowableClasses>'), 'would be lost'],
  [tooltip('<durability>90</durability>'), 'would be lost'],
  [page(tooltip(), `<group>${tooltip()}</group>`), 'would lose that item'],
  [page(tooltip(), '25'), 'holds the text "25"; expected no text there. <itemTooltip> was closed early'],
  [page(tooltip(tooltip())), 'expected it directly in <itemTooltips>'],
])('tolerance does not drop the value in %s', (xml, words) => {
  expect(thrownBy(() => decodeItem(xml)).message).toContain(words);
});

test.each([
  tooltip(`<unheardOf>${ARMOR}<id>9</id>${tooltip('', 9)}</unheardOf>`),
  tooltip('<setData><id>9</id></setData>'),
  tooltip('<spellData><spell><icon>a</icon></spell></spellData>'),
  tooltip('<desc unit="a"/>'),
  tooltip('<durability max="1"><max>2</max></durability>'),
  `<page><tabInfo><name>a</name></tabInfo><itemTooltips>${tooltip()}</itemTooltips><server/></page>`,
  `${tooltip()}\nSaved as i=<id>`,
])('what loses nothing stays tolerated: %s', (xml) => {
  expect(decodeItem(xml)).toMatchObject({ id: 7, armor: 0, icon: null });
});

test('an element under a declaration of its own did not fall out of the page above it', async () => {
  const { status, stdout, stderr } = await armoryItem(['parse', '-'], { input: `${document()}${DECLARATION}${ARMOR}` });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).id).toBe(7);
  expect(stderr).not.toContain('closed early');
});

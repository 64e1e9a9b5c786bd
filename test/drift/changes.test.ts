import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generate } from '../../src/codegen/generate.js';
import { growInTurn } from '../support/growth.js';

const treeChanges = ({ changes }) => changes.map(({ name, type, change }) => `${name} in ${type} ${change}`);

/** The members of each generated interface, by its name. */
function interfacesOf(schema) {
  const types = generate(schema, readFileSync)['types.ts'];
  const found = types.matchAll(/^export interface (\w+) \{\n([^}]*)/gm);
  return Object.fromEntries(Array.from(found, ([, name, members]) => [name, members.trim().split(/\s*\n\s*/)]));
}

test.each([
  [
    '<luck>1</luck>',
    '<luck>1</luck><luck>2</luck>',
    ['luck in ItemTooltip was guessed to occur once, and is now a list'],
  ],
  [
    '<tag/><tag/><luck>1</luck>',
    '<luck>1</luck><luck>2</luck>',
    ['luck in ItemTooltip was guessed to occur once, and is now a list, which counts for $order'],
  ],
  ['<tier>1</tier>', '<tier>gold</tier>', ['tier in ItemTooltip was guessed as xs:int, and is now xs:string']],
  [
    '<box n=""/><box n="1"/>',
    '<box n="x"/>',
    ['@n in ItemTooltip/box was guessed as IntOrEmpty, and is now xs:string'],
  ],
  [
    '<lore>a</lore>',
    '<lore>a<b/></lore>',
    ['lore in ItemTooltip now holds both text and elements, so its text is in $text'],
  ],
  [
    '',
    '<itemLevel by="1">2</itemLevel>',
    ['itemLevel in ItemTooltip has its first attribute, so its value is now { value, … }'],
  ],
  [
    '<box/>',
    '<box>a</box>',
    [
      'box in ItemTooltip was guessed as empty, and is now xs:string',
      'box in ItemTooltip no longer has the type ItemTooltipBox',
    ],
  ],
  [
    '<stat value="9"/>',
    '<stat value="3">5</stat>',
    [
      'stat in ItemTooltip was guessed as empty, and is now IntOrEmpty',
      '@value in ItemTooltip/stat had the key value, and now has the key @value',
    ],
  ],
  ['<box/>', '<box a="1"><n>1</n></box><luck/>', []],
])('from %s to %s, each change to the tree is named', async (first, second, changes) => {
  const [, later] = await growInTurn([first, second]);
  expect(treeChanges(later)).toEqual(changes);
});

test.each([
  ['a new element', ['<arena/><arenaTeam rating="2"/>', '<arena><team size="3"/></arena>'], 'ItemTooltipArenaTeam'],
  [
    'a first attribute',
    ['<arena><team>1</team></arena><arenaTeam rating="2"/>', '<arena><team size="3">1</team></arena>'],
    'ItemTooltipArenaTeam',
  ],
  [
    'a type that is gone',
    ['<arena><team/></arena><arenaTeam rating="2"/>', '<arena><team>a</team></arena>'],
    'ItemTooltipArenaTeam2',
  ],
  [
    'a newcomer that had to give way',
    ['<arena/><arenaTeam2 rating="2"/><arenaTeam a="1"/>', '<arena><team size="3"/></arena>'],
    'ItemTooltipArenaTeam2',
  ],
])('a type keeps its name in spite of %s, and through the growth after', async (_, dumps, name) => {
  const rounds = await growInTurn([...dumps, '<luck>1</luck>']);
  expect(rounds.map(({ schema }) => interfacesOf(schema)[name])).toEqual(Array(3).fill(['rating?: number;']));
});

test('a key that had to be padded stays with its element', async () => {
  const [, second, third] = await growInTurn(['<box n="1"/>', '<box><n>a</n></box>', '<box><n_/></box>']);
  expect(interfacesOf(second.schema).ItemTooltipBox).toEqual(['n?: number;', 'n_?: string;']);
  expect(interfacesOf(third.schema).ItemTooltipBox).toEqual(['n?: number;', 'n_?: string;', 'n__?: ItemTooltipBoxN;']);
  expect(treeChanges(third)).toEqual([]);
});

const IN_TOOLTIPS = ['itemTooltips_itemTooltip', 'spell_itemTooltip', 'comparisonTooltips_itemTooltip'];

test.each([
  ['<box n="1"/>', '<box/><box/>', ['box', 'box_n'], /only the first entry/],
  ['<n>1</n>', '<n>1.5</n>', ['n'], /now of the type REAL/],
  ['<n>1</n>', '<n>a</n>', ['n'], /may now hold text/],
])('from %s to %s, the change to the tables is named', async (first, second, columns, change) => {
  const [earlier, later] = await growInTurn([first, second]);
  expect(earlier.tableChanges).toEqual([]);
  expect(later.tableChanges).toEqual([
    { tables: expect.arrayContaining(IN_TOOLTIPS), columns, change: expect.stringMatching(change) },
  ]);
});

test.each([
  ['<gem>1</gem>', []],
  ['<gem>1</gem><gem>2</gem>', ['ItemTooltip had an xs:all']],
  ['<damageData><a/><dps>1</dps><a/></damageData>', ['DamageData had an xs:sequence']],
  ['<durability><a/><b/><a/></durability>', []],
])('a growth by %s names the groups that it loosens, and only once', async (content, named) => {
  const [first, second] = await growInTurn([content, `${content}<fate/>`]);
  expect(first.groupChanges.map(({ type, change }) => `${type} ${change.split(',')[0]}`)).toEqual(named);
  expect(second.groupChanges).toEqual([]);
});

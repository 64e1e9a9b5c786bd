import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../src/codegen/generate.js';
import { link } from '../../src/decode/schema.js';
import { tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { growFrom, growInTurn, load } from '../support/growth.js';
import { libxml2With } from '../support/libxml2.js';
import { complex, schemaWith } from '../support/schemas.js';

const dump = (name) => [readFileSync(`fixtures/cases/guesses/${name}/a.xml`)];

test('a declaration of any round that loses its mark is no guess any more', async () => {
  const first = await growFrom(dump('mark-removed/1'));
  const { schema } = await growFrom(dump('mark-removed/2'), first.schema);
  writeFileSync(schema, readFileSync(schema, 'utf8').replaceAll(' armory:inferred="true"', ''));
  for (const misplaced of [dump('mark-removed/3'), [tooltip('<equipData><luck>2</luck></equipData>')]]) {
    const { suggestions, written } = await growFrom(misplaced, schema);
    expect(suggestions).toEqual([]);
    expect(written.left).toMatchObject([
      { example: { code: 'unknown-name' }, reason: expect.stringMatching(/broken/) },
    ]);
  }
});

test.each([
  [2, true],
  [3, false],
])('in a table of version %i, whether a round alone means a guess is %s', (version, isGuess) => {
  const round = 'xmlns:armory="urn:armory-item" armory:round="2"';
  const xsd = schemaWith(complex(`<xs:all><xs:element name="a" type="xs:int" ${round}/></xs:all>`));
  const { table } = compile('a.xsd', () => xsd);
  expect(
    link({ ...table, version }, new Map())
      .roots.exactly('r')
      .type.children.exactly('a').isGuess,
  ).toBe(isGuess);
});

test.each([
  ['armory to something else', 'xmlns:armory="urn:mine" armory:round="mine"', ''],
  ['armory to something else, further down', '', 'xmlns:armory="urn:mine"'],
  ['another prefix to the marks', 'xmlns:m="urn:armory-item"', ''],
])('the marks work in a schema that binds %s', async (_, atTop, below) => {
  const xsd = schemaWith(complex('', below)).replace('>', ` ${atTop}>`);
  const first = await growFrom(['<r><n>1</n><k>1</k></r>'], join(folderWith({ 'a.xsd': xsd }), 'a.xsd'));
  const widening = '<r><n>a</n><n>b</n><k>2</k></r>';
  const { schema, written } = await growFrom([widening], first.schema);
  expect(first.suggestions[0].declaration).toBe('<xs:element name="n" type="xs:int" minOccurs="0"/>');
  expect(written.left).toEqual([]);
  expect(libxml2With(schema)(widening)).toBe(true);
  expect(readFileSync(schema, 'utf8')).toContain(atTop);
  expect(load(schema).roots.exactly('r').type.children.all).toMatchObject([
    { name: 'n', list: true, isGuess: true, history: { first: true, was: 'number' } },
    { name: 'k', list: false, isGuess: true },
  ]);
});

test.each([
  ['gains text', '<box><one/><many/><many/></box>', '<box>a<one/></box>', ['one']],
  ['gains an element', '<box><one/></box>', '<box><one/><other/></box>', []],
  ['stays as it is', '<box><one/></box>', '<box><one/></box>', []],
  ['had text all along', '<box>a<one/></box>', '<box>b<one/><other/></box>', []],
])(
  'where a guessed container %s, only a child that becomes a list is marked as once single',
  async (_, first, second, marked) => {
    const rounds = await growInTurn([first, second]);
    const box = load(rounds[1].schema).roots.exactly('itemTooltip').type.children.exactly('box');
    const onceSingle = box.type.children.all.filter(({ history }) => history?.first);
    expect(onceSingle.map(({ name }) => name)).toEqual(marked);
  },
);

test.each([
  ['<a>1</a>', '<a>2.5</a>', undefined],
  ['<a>1</a>', '<a>gold</a>', { was: 'number' }],
  ['<a>1</a>', '<a>1<b/></a>', { was: 'number' }],
  ['<a>gold</a>', '<a>gold<b/></a>', { was: 'text' }],
  ['<a>gold</a>', '<a k="1">gold</a>', undefined],
  ['<a/>', '<a>gold</a>', { textSince: 2 }],
  ['<a/>', '<a><b/></a>', undefined],
])('a guess from %s that meets %s has the history %j', async (first, second, history) => {
  const rounds = await growInTurn([first, second]);
  const field = load(rounds[1].schema).roots.exactly('itemTooltip').type.children.exactly('a');
  expect(field.history).toEqual(history);
});

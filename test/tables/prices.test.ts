import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.js';
import { armoryItem } from '../support/command.js';
import { tooltip } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { changedSchema, FIXED_SCHEMA } from '../support/schemas.js';
import { exported } from '../support/sqlite.js';

const CASE = 'fixtures/cases/losses/prices';
const PRICES = 'buyPrice, sellPrice, honor, arena, factionId, "cost.tokens"';
const WHOLE = {
  buyPrice: 1000,
  sellPrice: 250,
  honor: 1300,
  arena: 70,
  factionId: 0,
  'cost.tokens': '3 of #12 | 1 of #13',
};

const info = (content) => `<page><itemInfo><item id="7" name="Cap">${content}</item></itemInfo></page>`;
const dumpOf = (...costs) => tooltip('<name>Cap</name>') + costs.map(info).join('');

async function csvOf(args, options) {
  const out = join(folderWith(), 'a.csv');
  expect((await armoryItem(['export', ...args, '--out', out], options)).status).toBe(0);
  return parseCsv(readFileSync(out), { bom: true, columns: true, cast: true });
}

test.each([[[]], [['--id', '7']], [['--name', 'ashen']]])(
  'the case prices has its whole price, under %j',
  async (flags) => {
    expect((await exported([CASE, ...flags])).all(`SELECT ${PRICES} FROM items`)).toEqual([WHOLE]);
    expect(await csvOf([CASE, ...flags])).toMatchObject([WHOLE]);
  },
);

test('a page with a sellPrice is not preferred, and a price of 0 is a price', async () => {
  const input = dumpOf('<cost honor="0"/>', '<cost honor="2" sellPrice="3"/>');
  const query = 'SELECT honor, sellPrice, _info = (SELECT min(_id) FROM itemInfo_item) AS isFirst FROM items';
  expect((await exported(['-'], { input })).all(query)).toEqual([{ honor: 0, sellPrice: 3, isFirst: 1 }]);
});

test('a token that lacks its count or its id stays in the list', async () => {
  const input = dumpOf('<cost><token id="12"/><token count="2" id=""/></cost>');
  expect(await csvOf(['-'], { input })).toMatchObject([{ 'cost.tokens': '? of #12 | 2 of #?' }]);
});

test('a currency that a growth declares comes by the same rule', async () => {
  const input = dumpOf('<cost honor="1"/>', '<cost valor="2"><token count="3" id="12"/></cost>');
  const folder = folderWith();
  await armoryItem(['validate', '--schema', FIXED_SCHEMA, '--suggest', '--write', folder, '-'], { input });
  const [row] = await csvOf(['--schema', join(folder, 'armory.xsd'), '-'], { input });
  expect(row).toMatchObject({ honor: 1, valor: 2 });
  expect(Object.entries(row).at(-1)).toEqual(['cost.tokens', '3 of #12']);
});

const TOKENS = '<token count="3" id="12"/><token count="1" id="13"/>';

test.each([
  [
    'one token',
    [[/(name="token".*) maxOccurs="unbounded"/, '$1']],
    '<cost><token count="3" id="12"/></cost>',
    '3 of #12',
  ],
  ['no token', [[/<xs:element name="token".*?<\/xs:element>/s, '']], '<cost/>', ''],
  ['no count', [[/<xs:attribute name="count".*?<\/xs:attribute>/s, '']], '<cost><token id="12"/></cost>', '? of #12'],
  [
    'several costs',
    [
      [/<xs:all>(.*?)<\/xs:all>/s, '<xs:sequence>$1</xs:sequence>'],
      ['type="Cost"', '$& maxOccurs="2"'],
    ],
    `<cost>${TOKENS}</cost><cost><token count="9" id="9"/></cost>`,
    '3 of #12 | 1 of #13',
  ],
])('a schema that allows %s still exports', async (_, changes, cost, tokens) => {
  const input = dumpOf('<cost honor="1"/>', cost);
  expect(await csvOf(['--schema', changedSchema([], changes), '-'], { input })).toMatchObject([
    { honor: 1, 'cost.tokens': tokens },
  ]);
});

test('in any dump, a row has its own page, and each price from that or from its first namesake that has it', async () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
  const identity = {
    id: fc.constantFrom(1, 2, 3),
    lang: maybe(fc.constantFrom('en', 'de')),
    name: fc.constantFrom('Cap', 'Hut', 'Robe'),
  };
  const cost = fc.record({ honor: maybe(fc.nat(99)), sellPrice: maybe(fc.nat(99)), token: maybe(fc.nat(99)) });
  const tooltips = fc.array(fc.record(identity), { minLength: 8, maxLength: 8 });
  const pages = fc.array(fc.record({ ...identity, cost: maybe(cost) }), { maxLength: 16, size: 'max' });

  const inPage = (lang, content) => `<page${lang ? ` lang="${lang}"` : ''}>${content}</page>`;
  const tooltipXml = ({ id, lang, name }) =>
    inPage(lang, `<itemTooltips>${tooltip(`<name>${name}</name>`, id)}</itemTooltips>`);
  const costXml = ({ honor, sellPrice, token }) =>
    `<cost honor="${honor ?? ''}" sellPrice="${sellPrice ?? ''}">${token === null ? '' : `<token count="1" id="${token}"/>`}</cost>`;
  const infoXml = ({ id, lang, name, cost }, at) =>
    inPage(
      lang,
      `<itemInfo><item id="${id}" name="${name}" level="${at}">${cost ? costXml(cost) : ''}</item></itemInfo>`,
    );

  function rowOf({ id, lang, name }, pages) {
    const ofId = pages.filter((page) => page.id === id);
    const score = (page) => 4 * (page.lang === lang) + 2 * (page.name === name) + (page.cost !== null);
    const [own] = ofId.toSorted((a, b) => score(b) - score(a));
    const givers = own ? [own, ...ofId.filter((page) => page.name === own.name)] : [];
    const price = (key) => givers.map(({ cost }) => cost?.[key]).find(Number.isInteger) ?? null;
    return {
      info_level: own ? pages.indexOf(own) : null,
      honor: price('honor'),
      sellPrice: price('sellPrice'),
      'cost.tokens': price('token') === null ? null : `1 of #${price('token')}`,
    };
  }

  const property = fc.asyncProperty(tooltips, pages, async (tooltips, pages) => {
    const input = [...tooltips.map(tooltipXml), ...pages.map(infoXml)].join('\n');
    const rows = (await exported(['-'], { input })).all(
      'SELECT info_level, honor, sellPrice, "cost.tokens" FROM items',
    );
    expect(rows).toEqual(tooltips.map((each) => rowOf(each, pages)));
  });
  await fc.assert(property, seeded(40));
});

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { page as pageOf } from '../support/documents.js';
import { item, shown } from '../support/shown.js';

const says = (text) => `<desc>${text}</desc>`;
const stamina = (amount) => `<bonusStamina>${amount}</bonusStamina>`;

test('every card that has the words is shown, the closest first, and the looser ones are set off', async () => {
  const cards = [
    item(1, 'Ashen', 4, 1, 1, says('caps')),
    item(2, 'Ash', 4, 1, 1, says('cap')),
    item(3, 'x', 4, 1, 1, says('ashen caps')),
    item(4, 'y', 4, 1, 1, says('a cap of ash')),
    item(5, 'Ashen Cap', 4, 1, 1),
    item(6, 'Cap of Ash', 4, 1, 1),
    item(7, 'Ash Cap', 4, 1, 1),
    item(8, 'Cap', 4, 1, 1),
  ];
  const { headings, namesFor, count } = await shown([], cards.join(''));
  expect(await namesFor('ash cap')).toEqual(['Ash Cap', 'Cap of Ash', 'Ashen Cap', 'y', 'Ash', 'x', 'Ashen']);
  expect(await count()).toBe('7 of 8 shown');
  expect(await headings()).toEqual([
    'The id or the exact name (1)',
    'In the name (1)',
    'In the name, as part of a word (1)',
    'In one line (1)',
    'Anywhere on the card (1)',
    'In one line, as part of a word (1)',
    'Anywhere on the card, as part of a word (1)',
  ]);
});

test('an id comes first', async () => {
  const { namesFor } = await shown([], item(3, 'Level', 4, 1, 8) + item(8, 'Id', 4, 1, 3));
  expect(await namesFor('8')).toEqual(['Id', 'Level']);
});

test.each([
  ['ash', ['In the name, as part of a word (1)']],
  ['mage', ['In one line, as part of a word (1)']],
  ['mage head', ['Anywhere on the card, as part of a word (1)']],
  ['damage head', []],
  ['ashen', []],
  ['', []],
])('a group that stands alone has a heading only if it is one of parts: "%s"', async (query, expected) => {
  const { headings, namesFor } = await shown([], item(1, 'Ashen Cap', 4, 1, 1, says('damage')));
  expect(await namesFor(query)).toEqual(['Ashen Cap']);
  expect(await headings()).toEqual(expected);
});

test('a chosen order is one list of the cards with the whole words, and one of the rest', async () => {
  const cards = [
    item(1, 'Cap', 4, 1, 5),
    item(2, 'Low Cap', 4, 1, 1),
    item(3, 'high', 4, 1, 9, says('cap')),
    item(4, 'Cape', 4, 1, 7),
    item(5, 'Capstone', 4, 1, 3, says('cap')),
    item(6, 'loose', 4, 1, 8, says('escape')),
    item(7, 'No Level Cap', 4, 1, ''),
  ];
  const { page, headings, names, namesFor } = await shown([], cards.join(''));
  await page.getByLabel('Sort').selectOption('-1');
  expect(await namesFor('cap')).toEqual(['high', 'Cap', 'Capstone', 'Low Cap', 'No Level Cap', 'loose', 'Cape']);
  expect(await headings()).toEqual(['Anywhere on the card (5)', 'Anywhere on the card, as part of a word (2)']);
  await page.getByLabel('Sort').selectOption('1');
  expect(await names()).toEqual(['Low Cap', 'Capstone', 'Cap', 'high', 'No Level Cap', 'Cape', 'loose']);
  expect(await namesFor('scap')).toEqual(['loose']);
  expect(await headings()).toEqual(['Anywhere on the card, as part of a word (1)']);
});

test('a whole number comes before a part of one', async () => {
  const cards = [51, 15, 5].map((amount) => item(1, `with ${'i'.repeat(amount % 4)}`, 4, 1, 1, stamina(amount)));
  const { namesFor } = await shown([], item(2, 'half', 4, 1, 1, says('2.5 stamina')) + cards.join(''));
  expect(await namesFor('+5 stamina')).toEqual(['with i', 'half', 'with iii', 'with iii']);
});

test('punctuation does not count, and a language can be searched for', async () => {
  const inLanguage = (lang, card) => pageOf(card).replace('<page', `<page lang="${lang}"`);
  const input =
    inLanguage('en_us', item(1, "Gronnstalker's Helmet", 4, 13, 1, says('Runed.'))) +
    inLanguage('ru_ru', item(1, 'Символ страха', 4, 1, 1, says('Страх'))) +
    inLanguage('ru_ru', item(2, 'Шлем', 4, 1, 1));
  const { namesFor } = await shown([], input);
  expect(await namesFor('helmet, gronnstalker')).toEqual(["Gronnstalker's Helmet"]);
  expect(await namesFor('onehand')).toEqual(["Gronnstalker's Helmet"]);
  expect(await namesFor('«Страх»')).toEqual(['Символ страха']);
  expect(await namesFor('RU_ru')).toEqual(['Символ страха', 'Шлем']);
  expect(await namesFor('ru_ru 1')).toEqual(['Символ страха', 'Шлем']);
  expect(await namesFor('?!')).toHaveLength(3);
});

test('a quality and a slot in one word are found as whole words', async () => {
  const cards = [
    item(1, 'Green', 2, 21, 1),
    item(2, 'White', 1, 14, 1),
    item(3, 'Purple', 4, 22, 1),
    item(4, 'Helm', 4, 1, 1),
    item(5, 'Unknown', 99, 1, 1),
  ];
  const { headings, namesFor } = await shown([], cards.join(''));
  expect(await namesFor('common')).toEqual(['White', 'Green']);
  expect(await namesFor('epic head')).toEqual(['Helm']);
  expect(await namesFor('mainhand')).toEqual(['Green']);
  expect(await namesFor('offhand')).toEqual(['White', 'Purple']);
  expect(await headings()).toEqual([]);
});

test('a filter never raises the count', async () => {
  const gem = item(1, 'Gem', 3, 0, 1, '<gemProperties>+5 Strength and +7 Stamina</gemProperties>');
  const gear = [2, 3].map((id) => item(id, 'Gear', 4, 1, 1, `<bonusStrength>9</bonusStrength>${stamina(9)}`));
  const { page, namesFor, count } = await shown([], gear.join('') + gem);
  expect(await namesFor('strength stamina')).toEqual(['Gem', 'Gear', 'Gear']);
  await page.getByLabel('Quality').selectOption('Epic');
  expect(await count()).toBe('2 of 3 shown');
});

const corpus = process.env.ARMORY_CORPUS;

describe.skipIf(!corpus)('on real files', () => {
  test('the count is that of the cards whose text has the words', async () => {
    const { page, namesFor, count } = await shown([join(corpus, 'tooltips')]);
    const html = await page.locator('noscript').textContent();
    const texts = html.split('</article>').map((card) => card.replace(/<[^>]*>/g, ' ').toLowerCase());
    for (const query of ['strength stamina', 'hunter chest', 'hit rating']) {
      const matching = texts.filter((text) => query.split(' ').every((word) => text.includes(word)));
      await namesFor(query);
      expect(matching.length, query).toBeGreaterThan(1);
      expect(await count(), query).toBe(`${matching.length} of 298 shown`);
    }
  });

  const ofCards = (page, key) =>
    page.locator('article').evaluateAll((cards, key) => cards.map(({ dataset }) => dataset[key]), key);

  test("a hunter's ten helms come before the leggings whose set has a Headpiece", async () => {
    const tallEnoughForAll = { viewport: { width: 1920, height: 4000 } };
    const { page, namesFor } = await shown([join(corpus, 'tooltips')], undefined, tallEnoughForAll);
    await namesFor('hunter head');
    const slots = await ofCards(page, 'slot');
    expect(slots.slice(0, 10)).toEqual(Array(10).fill('Head'));
    expect(slots.slice(10)).toContain('Legs');
    expect(slots.slice(10)).not.toContain('Head');
  });

  test('no helm is for a mage, and the heading says that the cards have only parts', async () => {
    const { headings, namesFor } = await shown([join(corpus, 'tooltips')]);
    await namesFor('mage head');
    expect(await headings()).toEqual(['Anywhere on the card, as part of a word (21)']);
  });

  test("the levels of a hunter's helms ascend from the first to the last", async () => {
    const { page, namesFor } = await shown([join(corpus, 'tooltips')]);
    await namesFor('hunter');
    await page.getByLabel('Slot').selectOption('Head');
    await page.getByLabel('Sort').selectOption('1');
    const levels = (await ofCards(page, 'level')).map(Number);
    expect(levels).toHaveLength(10);
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
  });

  test('"epic head" has the 35 helms that the two lists give', async () => {
    const { page, count, namesFor } = await shown([join(corpus, 'tooltips')]);
    await namesFor('epic head');
    await page.getByLabel('Slot').selectOption('Head');
    expect(await count()).toBe('35 of 298 shown');
  });

  test("on the clone's page, an exact name comes first", async () => {
    const { page, namesFor } = await shown([join(corpus, 'clone-dump.tar.gz')]);
    expect((await namesFor('Maul'))[0]).toBe('Maul');
    expect(await page.getByLabel('Sort').count()).toBe(0);
  });
});

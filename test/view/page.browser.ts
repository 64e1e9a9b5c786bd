import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { visit } from '../support/chromium.js';
import { armoryItemProcess } from '../support/command.js';
import { page as pageOf, tooltip } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';

async function shown(paths, input, options) {
  const file = join(
    folderWith({ 'items.html': armoryItemProcess(['show', '--html', ...paths, '-'], { input }).stdout }),
    'items.html',
  );
  const { page, events } = await visit(file, options);
  const names = () => page.locator('article h2').allTextContents();
  const namesFor = async (text) => {
    await page.getByRole('searchbox').fill(text);
    return names();
  };
  return { file, page, events, names, namesFor };
}

test('the page finds names, ids and sources, and fetches and runs nothing else', async () => {
  const hostile = '</noscript><article data-id="1"></h2><script>document.title = "run"</script><img src="a.png"> Épée';
  const { file, page, events, namesFor } = await shown(
    xmlFilesIn('fixtures'),
    tooltip(`<name><![CDATA[${hostile}]]></name>`),
  );
  expect(await namesFor('OBSID')).toEqual(['Obsidian Greathelm']);
  expect(await page.locator('output').textContent()).toBe('1 of 10 shown');
  expect(await page.locator('h2').evaluate((name) => getComputedStyle(name).color)).toBe('rgb(185, 101, 245)');
  expect(await page.getByText('Blue Socket').evaluate((line) => getComputedStyle(line).color)).toBe(
    'rgb(92, 168, 255)',
  );
  expect(await namesFor('шлем')).toEqual(['Пепельный шлем']);
  expect(await namesFor('epee')).toEqual([hostile]);
  expect(await namesFor('cleaver keepers')).toEqual(["Lantern-Keeper's Cleaver"]);
  expect(await namesFor('#40503')).toEqual(['Valorous Cryptstalker Tunic']);
  expect(await namesFor('sartharion')).toEqual(['Obsidian Greathelm']);
  expect(await namesFor('hit rating')).toEqual(['Valorous Cryptstalker Tunic', 'Gown of the Spell-Weaver']);
  expect(await namesFor('garb')).toEqual(["Ashwalker's Gloves"]);
  expect(await namesFor('plate stamina')).toEqual(['Obsidian Greathelm']);
  expect(await namesFor('mind the edge')).toEqual(["Lantern-Keeper's Cleaver"]);
  expect(await namesFor('footer')).toEqual([]);
  expect(await namesFor('')).toHaveLength(10);
  expect([await page.title(), events]).toEqual(['Armory items', [pathToFileURL(file).href]]);
});

const item = (id, name, quality, slot, level) =>
  tooltip(
    `<name>${name}</name><overallQualityId>${quality}</overallQualityId><equipData><inventoryType>${slot}</inventoryType></equipData><itemLevel>${level}</itemLevel>`,
    id,
  );

test('it filters and sorts by keyboard alone', async () => {
  const { page, names } = await shown(
    [],
    item(1, 'a', 3, 5, '') + item(2, 'b', 4, 5, 9) + item(3, 'c', 4, 20, 80) + item(4, 'd', 4, 1, 10),
  );
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return (await names()).join('');
  };
  expect(await press('/', 'Tab', 'Tab', 'Tab', 'ArrowDown')).toBe('cdba');
  expect(await press('ArrowDown')).toBe('bdca');
  expect(await press('Shift+Tab', 'c')).toBe('bca');
  expect(await press('Shift+Tab', 'e')).toBe('bc');
});

test('the address keeps the search and the filters, and names come before other lines', async () => {
  const named = tooltip('<name>x</name><desc>é cap</desc><overallQualityId>4</overallQualityId>', 9);
  const { page, names, namesFor } = await shown(
    [],
    named + item(1, 'é cap', 3, 5, 1) + item(2, 'é cap b', 4, 5, 9) + item(3, 'c', 4, 5, 9),
  );
  expect(await namesFor('é cap')).toEqual(['é cap', 'é cap b', 'x']);
  await page.getByLabel('Quality').selectOption('Epic');
  await page.getByLabel('Slot').selectOption('Chest');
  await page.getByLabel('Sort').selectOption('-1');
  const address = page.url();
  await page.goto('about:blank');
  await page.goto(address);
  expect([
    await names(),
    await page.getByRole('searchbox').inputValue(),
    await page.getByLabel('Sort').inputValue(),
  ]).toEqual([['é cap b'], 'é cap', '-1']);
  await page.goto(address.replace(/#.*/, '#quality=Rare&slot=Nowhere'));
  await expect.poll(names).toEqual(['é cap']);
});

test("a card shows its file's name, and the path only when pointed at", async () => {
  const folder = folderWith({ 'deep/a.xml': tooltip(), 'deep/b.xml': tooltip() });
  const { page } = await shown([folder], tooltip('', 1));
  expect(await page.locator('footer').allTextContents()).toEqual(['#7 · a.xml:1', '#7 · b.xml:1', '#1']);
  expect(await page.locator('footer').first().getAttribute('title')).toBe(`${join(folder, 'deep/a.xml')}:1`);
});

test('cards of one id say what tells them apart', async () => {
  const input = ['en', 'fr']
    .map((lang) => pageOf(tooltip('', 1)).replace('<page', `<page lang="${lang}"`))
    .concat(tooltip('', 2), tooltip('', 2), tooltip('', 3));
  const { page } = await shown([], input.join('\n'));
  expect(await page.locator('footer').allTextContents()).toEqual(['#1 · en', '#1 · fr', '#2 · -:3', '#2 · -:4', '#3']);
});

test.each([
  ['a desktop', { width: 1920, height: 1080 }],
  ['a phone', { width: 360, height: 640 }],
])('on %s it draws only what is in view, and reaches the last of 40,000', async (_, viewport) => {
  const input = Array.from({ length: 40_000 }, (_, at) => item(at + 1, `Cap ${at + 1}`, 4, 1, 9)).join('');
  const { page, namesFor } = await shown([], input, { viewport });
  await page.locator('main').press('End');
  await page.waitForFunction(() =>
    [...document.querySelectorAll('h2')].some(
      (name) => name.textContent === 'Cap 40000' && name.getBoundingClientRect().bottom < innerHeight,
    ),
  );
  expect(await page.locator('*').count()).toBeLessThan(5000);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  expect((await namesFor('777'))[0]).toBe('Cap 777');
});

test('without scripts it shows every card', async () => {
  const { names } = await shown([], item(1, 'a', 3, 5, 1) + item(2, 'b', 3, 5, 1), { javaScriptEnabled: false });
  expect(await names()).toEqual(['a', 'b']);
});

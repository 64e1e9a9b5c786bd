import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { page as pageOf, tooltip, upTo } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';
import { item, shown } from '../support/shown.js';

test('the page finds names, ids and sources, and fetches and runs nothing else', async () => {
  const hostile = '</noscript><article data-id="1"></h2><script>document.title = "run"</script><img src="a.png"> Épée';
  const { file, page, events, namesFor } = await shown(
    xmlFilesIn('fixtures'),
    tooltip(`<name><![CDATA[${hostile}]]></name>`),
  );
  expect(await namesFor('OBSID')).toEqual(['Obsidian Greathelm']);
  expect(await page.locator('output').textContent()).toBe('1 of 10 shown');
  expect(await page.locator('article h2').evaluate((name) => getComputedStyle(name).color)).toBe('rgb(185, 101, 245)');
  expect(await page.getByText('Blue Socket').evaluate((line) => getComputedStyle(line).color)).toBe(
    'rgb(92, 168, 255)',
  );
  expect(await namesFor('шлем')).toEqual(['Пепельный шлем']);
  expect(await namesFor('epee')).toEqual([hostile]);
  expect(await namesFor('cleaver keepers')).toEqual(["Lantern-Keeper's Cleaver"]);
  expect(await namesFor('#40503')).toEqual(['Valorous Cryptstalker Tunic']);
  expect(await namesFor('sartharion')).toEqual(['Obsidian Greathelm']);
  expect(await namesFor('hit rating')).toEqual([
    'Valorous Cryptstalker Tunic',
    'Gown of the Spell-Weaver',
    "Lantern-Keeper's Cleaver",
  ]);
  expect(await namesFor('garb')).toEqual(["Ashwalker's Gloves"]);
  expect(await namesFor('plate stamina')).toEqual(['Obsidian Greathelm']);
  expect(await namesFor('mind the edge')).toEqual(["Lantern-Keeper's Cleaver"]);
  expect(await namesFor('footer')).toEqual([]);
  expect(await namesFor('')).toHaveLength(10);
  expect([await page.title(), events]).toEqual(['Armory items', [pathToFileURL(file).href]]);
});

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
  expect(await page.locator('footer').first().getAttribute('title')).toBe(`${join(basename(folder), 'deep/a.xml')}:1`);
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
  await page.waitForFunction(
    () => document.querySelector('[data-id="40000"]')?.getBoundingClientRect().bottom <= innerHeight,
  );
  expect(await page.locator('*').count()).toBeLessThan(2000);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  expect((await namesFor('777'))[0]).toBe('Cap 777');
});

test('without scripts it shows every card', async () => {
  const { names } = await shown([], item(1, 'a', 3, 5, 1) + item(2, 'b', 3, 5, 1), { javaScriptEnabled: false });
  expect(await names()).toEqual(['a', 'b']);
});

test('files of one name show as much of their paths as tells them apart', async () => {
  const folder = folderWith({ 'new/en/7.xml': tooltip(), 'old/en/7.xml': `\n${tooltip()}` });
  const { page } = await shown([folder]);
  expect(await page.locator('footer').allTextContents()).toEqual(['#7 · new/en/7.xml:1', '#7 · old/en/7.xml:2']);
});

const THREE = item(1, 'Ash Cap', 3, 1, 5) + item(2, 'Ash Robe', 4, 5, 9) + item(3, 'Bread', 1, 0, 1);

test('no match is a sentence with the filters that are on, and buttons clear them', async () => {
  const { page, names, namesFor } = await shown([], THREE);
  await page.getByLabel('Quality').selectOption('Epic');
  await page.getByLabel('Slot').selectOption('Head');
  expect(await page.locator('main p').textContent()).toBe('No item matches the filters Epic and Head.');
  await namesFor('<b>ash');
  expect(await page.locator('main p').textContent()).toBe('No item matches “<b>ash” with the filters Epic and Head.');
  await namesFor('ash');
  await page.getByRole('button', { name: 'Clear the filters' }).click();
  expect(await names()).toEqual(['Ash Cap', 'Ash Robe']);
  await namesFor('wick');
  expect(await page.getByRole('button').allTextContents()).toEqual(['Clear the search']);
  await page.getByRole('button').click();
  expect(await names()).toHaveLength(3);
});

test('a page of no items says so', async () => {
  const { page } = await shown([], '<page/>');
  expect(await page.locator('main').textContent()).toBe('This page has no items.');
});

test('without levels there is no order to choose, and an address with one still opens', async () => {
  const { page, names } = await shown([], item(1, 'a', 3, 1, '') + item(2, 'b', 4, 1, ''));
  expect(await page.getByLabel('Sort').count()).toBe(0);
  await page.goto(`${page.url()}#quality=Epic&order=-1`);
  await expect.poll(names).toEqual(['b']);
  expect(await page.title()).toBe('Epic · Armory items');
});

test('the slot None has a name that is no "no filter", and keeps its address', async () => {
  const { page, names } = await shown([], THREE);
  await page.goto(`${page.url()}#slot=None`);
  await expect.poll(names).toEqual(['Bread']);
  expect(await page.getByLabel('Slot').locator('option:checked').textContent()).toBe('Not equippable');
});

test('Back undoes each choice but no letter, and the title names the view', async () => {
  const { page, names } = await shown([], THREE);
  const steps = () => page.evaluate(() => history.length);
  const before = await steps();
  await page.getByRole('searchbox').pressSequentially('ash');
  await page.getByLabel('Sort').selectOption('-1');
  await page.getByLabel('Quality').selectOption('Rare');
  expect(await steps()).toBe(before + 2);
  expect(await page.title()).toBe('ash · Rare · Item level ↓ · Armory items');
  await page.goBack();
  await expect.poll(names).toEqual(['Ash Robe', 'Ash Cap']);
  await page.goBack();
  await expect.poll(names).toEqual(['Ash Cap', 'Ash Robe']);
  expect(await page.title()).toBe('ash · Armory items');
  await page.goForward();
  await expect.poll(() => page.getByLabel('Sort').inputValue()).toBe('-1');
});

const caps = (count) =>
  upTo(count)
    .map((id) => item(id, `Cap ${id}`, 4, 1, 9))
    .join('');

/** What is laid out when the browser prints. */
async function printed(page) {
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => {
    addEventListener('beforeprint', () => {
      const visible = [...document.querySelectorAll('article, section:empty')].filter((each) => each.checkVisibility());
      window.paper = {
        parts: visible.map((each) => each.querySelector('h2')?.textContent),
        text: document.querySelector('aside').textContent,
      };
    });
  });
  await page.pdf();
  await page.emulateMedia({ media: 'screen' });
  return page.evaluate(() => window.paper);
}

test('all cards that are shown are printed, with no empty stretch, and the screen is as it was', async () => {
  const { page, names, namesFor } = await shown([], caps(298));
  expect((await printed(page)).parts).toEqual(upTo(298).map((id) => `Cap ${id}`));
  const found = await namesFor('29');
  expect(found).toHaveLength(12);
  expect((await printed(page)).parts).toEqual(found);
  expect(await names()).toEqual(found);
});

test('of thousands, the paper says how many are left out', async () => {
  const { parts, text } = await printed((await shown([], caps(2345))).page);
  expect(parts).toHaveLength(2000);
  expect(text).toContain('The first 2,000 are printed, and 345 left out');
});

test.each(['main', 'input'])('at double zoom, PageDown in %s hides no line under the header', async (focused) => {
  const { page } = await shown([], caps(100), { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 });
  await page.locator(focused).focus();
  const start = await page.evaluate(() => scrollY);
  await page.keyboard.press('PageDown');
  await page.waitForFunction((start) => scrollY > start, start);
  const step = (await page.evaluate(() => scrollY)) - start;
  const { height } = await page.locator('header').boundingBox();
  expect(step).toBeGreaterThan(100);
  expect(step).toBeLessThanOrEqual(360 - height);
});

test('at 360 px no list is cut off, and the hint can be read', async () => {
  const input = item(1, 'a', 5, 23, 1) + item(2, 'b', 2, 0, 2);
  const { page } = await shown([], input, { viewport: { width: 360, height: 640 } });
  const roomLeft = (select) => {
    const { offsetWidth } = select;
    select.style.flex = 'none';
    const needed = select.offsetWidth;
    select.style.flex = '';
    return offsetWidth - needed;
  };
  for (const label of ['Quality', 'Slot', 'Sort']) {
    expect(await page.getByLabel(label).evaluate(roomLeft), label).toBeGreaterThanOrEqual(0);
  }
  const greys = await page
    .getByRole('searchbox')
    .evaluate((box) => [getComputedStyle(box, '::placeholder').color, getComputedStyle(box).backgroundColor]);
  // WCAG's relative luminance of a grey, and its least contrast for text.
  const [hint, ground] = greys.map((grey) => ((/\d+/.exec(grey)[0] / 255 + 0.055) / 1.055) ** 2.4 + 0.05);
  expect(hint / ground).toBeGreaterThanOrEqual(4.5);
});

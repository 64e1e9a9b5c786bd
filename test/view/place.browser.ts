import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { upTo } from '../support/documents.js';
import { inEachBrowser } from '../support/each-browser.js';
import { htmlFile, item } from '../support/shown.js';

const UPRIGHT = { width: 390, height: 844 };
const SIDEWAYS = { width: 844, height: 390 };
const HEAD = 1;
const CHEST = 5;

/** Later cards are taller, and neighbours differ, so that no estimate from the first block is right. */
function cardOf(id) {
  const desc = 'Some words. '.repeat(1 + (id % 7) * 2 + Math.floor(id / 200));
  return item(id, `Cap ${id}`, 4, id % 2 ? HEAD : CHEST, id % 50, `<desc>${desc}</desc>`);
}

const catalogue = () => htmlFile([], upTo(3000).map(cardOf).join(''));

/** The ids of the cards in the first row that is in view, once the page has come to rest. */
function firstRow(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
    const edge = document.querySelector('header').getBoundingClientRect().bottom;
    const inView = [...document.querySelectorAll('article')].filter((card) => {
      const { top, bottom } = card.getBoundingClientRect();
      return bottom > edge && top < innerHeight;
    });
    return inView.filter(({ offsetTop }) => offsetTop === inView[0].offsetTop).map(({ dataset }) => Number(dataset.id));
  });
}

/** Drags the scroll bar to a share of the page. */
async function scrollToShare(page, share) {
  await page.evaluate((share) => scrollTo(0, share * document.documentElement.scrollHeight), share);
  await expect.poll(() => firstRow(page), { timeout: 10_000 }).not.toEqual([]);
  return firstRow(page);
}

const chooseSlot = (page, slot) => page.select('[aria-label=Slot]', slot);

function travel(page, steps) {
  return page.evaluate((steps) => {
    const arrived = new Promise((resolve) => addEventListener('popstate', () => resolve()));
    history.go(steps);
    return arrived;
  }, steps);
}

async function resize(page, viewport) {
  await page.setViewport(viewport);
  await page.waitForFunction((width) => innerWidth === width, {}, viewport.width);
}

inEachBrowser((visit) => {
  test('Back and Forward return to the card at which each view was left', async () => {
    const page = await visit(catalogue());
    const amongAll = await scrollToShare(page, 0.7);
    expect(amongAll[0]).toBeGreaterThan(1500);
    await chooseSlot(page, 'Chest');
    expect((await firstRow(page))[0]).toBe(2);
    const amongChests = await scrollToShare(page, 0.4);
    await chooseSlot(page, '');
    expect((await firstRow(page))[0]).toBe(1);

    await travel(page, -2);
    expect(await firstRow(page)).toEqual(amongAll);
    await travel(page, 1);
    expect(await firstRow(page)).toEqual(amongChests);
    await travel(page, 1);
    expect((await firstRow(page))[0]).toBe(1);
  });

  test('a reload returns to the card, also at the end, at the top, and in a search', async () => {
    const page = await visit(catalogue());
    // What has been read has its true height until the reload, and an estimated one after it.
    for (const share of [0.5, 0.4, 0.35]) await scrollToShare(page, share);
    for (const share of [0.6, 1, 0]) {
      const row = await scrollToShare(page, share);
      await page.reload();
      expect(await firstRow(page), `at ${share}`).toEqual(row);
    }
    await page.type('input', '1');
    const amongParts = await scrollToShare(page, 0.8);
    await page.reload();
    expect(await firstRow(page)).toEqual(amongParts);

    await page.focus('input');
    await page.keyboard.press('End');
    await page.keyboard.press('Backspace');
    expect((await firstRow(page))[0]).toBe(1);
    const withEmptyAddress = await scrollToShare(page, 0.5);
    await page.reload();
    expect(await firstRow(page)).toEqual(withEmptyAddress);
  });

  test('a reload straight after scrolling returns to the last card, not to one on the way', async () => {
    const page = await visit(catalogue());
    await scrollToShare(page, 0.3);
    const reloaded = new Promise((resolve) => page.once('load', resolve));
    const id = await page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) {
        scrollBy(0, 400);
        await new Promise(requestAnimationFrame);
      }
      const edge = document.querySelector('header').getBoundingClientRect().bottom;
      setTimeout(() => location.reload());
      return [...document.querySelectorAll('article')].find((card) => card.getBoundingClientRect().bottom > edge)
        .dataset.id;
    });
    await reloaded;
    expect((await firstRow(page))[0]).toBe(Number(id));
  });

  test('turning a phone keeps the card, however often, and few cards are drawn', async () => {
    const page = await visit(catalogue(), UPRIGHT);
    for (const share of [0.3, 0.8]) {
      const [card] = await scrollToShare(page, share);
      for (let turn = 0; turn < 2; turn++) {
        await resize(page, SIDEWAYS);
        expect(await firstRow(page)).toContain(card);
        await resize(page, UPRIGHT);
        expect(await firstRow(page)).toEqual([card]);
      }
    }
    expect(await page.$$eval('article', (cards) => cards.length)).toBeLessThanOrEqual(120);
  });

  test.each([20, 40, 60])(
    'a card %i px under the header is the place, and not the edge of the row above',
    async (gap) => {
      const page = await visit(catalogue());
      await scrollToShare(page, 0.5);
      const id = await page.evaluate((gap) => {
        const edge = document.querySelector('header').getBoundingClientRect().bottom;
        const topOf = (card) => card.getBoundingClientRect().top;
        const card = [...document.querySelectorAll('article')].find((each) => topOf(each) > edge + 100);
        scrollBy(0, topOf(card) - edge - gap);
        return card.dataset.id;
      }, gap);
      expect(await firstRow(page)).not.toContain(Number(id));

      await resize(page, UPRIGHT);
      await firstRow(page);
      const belowHeader = await page.$eval(
        `[data-id="${id}"]`,
        (card) => card.getBoundingClientRect().top - document.querySelector('header').getBoundingClientRect().bottom,
      );
      expect(belowHeader).toBeGreaterThan(gap / 2);
      expect(belowHeader).toBeLessThan(gap * 2);
    },
  );

  test('printing leaves the reader at the card', async () => {
    const page = await visit(htmlFile([], upTo(300).map(cardOf).join('')));
    const row = await scrollToShare(page, 0.7);
    await page.pdf({ width: '21cm', height: '29.7cm' });
    expect(await firstRow(page)).toEqual(row);
  });

  test('a place whose card the page no longer has is the top', async () => {
    const file = catalogue();
    const page = await visit(file);
    await scrollToShare(page, 0.9);
    copyFileSync(htmlFile([], upTo(100).map(cardOf).join('')), file);
    await page.reload();
    expect((await firstRow(page))[0]).toBe(1);
  });
});

inEachBrowser((visit) => {
  test('far down, the page stays still as Tab and the caret move through the header', async () => {
    const page = await visit(catalogue());
    await scrollToShare(page, 0.5);
    const scrolled = async () => {
      await firstRow(page);
      return page.evaluate(() => scrollY);
    };
    await page.evaluate(() => {
      document.querySelector('input').value = 'cap';
    });
    const start = await scrolled();
    for (const key of ['Tab', 'ArrowLeft', 'ArrowRight', 'Tab', 'Tab', 'Tab']) {
      await page.keyboard.press(key);
      expect(await scrolled(), key).toBe(start);
    }
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Sort');
  });
});

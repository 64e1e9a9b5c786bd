import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { visit } from '../support/chromium.js';
import { inEachBrowser } from '../support/each-browser.js';
import { folderWith } from '../support/files.js';
import { htmlFile, shown, THREE, viewOf } from '../support/shown.js';

inEachBrowser((open) => {
  test('search, reload and Back work', async () => {
    const page = await open(htmlFile([], THREE));
    const view = () => expect.poll(() => page.evaluate(viewOf), { timeout: 10_000 });
    const searched = { names: ['Ash', 'Ashen Cap'], controls: ['ash', '', '', ''] };
    const filtered = { names: ['Ash'], controls: ['ash', 'Epic', '', ''] };

    await page.type('input', 'ash');
    await view().toEqual(searched);
    await page.select('select', 'Epic');
    await view().toEqual(filtered);
    await page.reload();
    await view().toEqual(filtered);
    await page.evaluate(() => history.back());
    await view().toEqual(searched);
    await page.evaluate(() => history.forward());
    await view().toEqual(filtered);
  });
});

test('in a frame that may not change its address, the lists, the search and the buttons still work', async () => {
  const html = readFileSync(htmlFile([], THREE), 'utf8').replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const folder = folderWith({
    'host.html': `<iframe sandbox="allow-scripts" width="900" height="600" srcdoc="${html}"></iframe>`,
  });
  const { page, events } = await visit(join(folder, 'host.html'));
  const frame = page.frameLocator('iframe');
  const names = () => frame.locator('article h2').allTextContents();
  await expect(frame.locator('main').evaluate(() => history.pushState(null, '', '#a'))).rejects.toThrow(
    'SecurityError',
  );

  await frame.getByLabel('Quality').selectOption('Epic');
  expect(await names()).toEqual(['Ash', 'Bread']);
  await frame.getByRole('searchbox').fill('cap');
  await frame.getByRole('button', { name: 'Clear the filters' }).click();
  expect(await names()).toEqual(['Ashen Cap']);
  expect(events.slice(1)).toEqual([]);
});

/** A stand-in for Safari, which by its source throws past 100 calls in 10 seconds. The page's clock stands still. */
async function likeSafari(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.evaluate(() => {
    window.calls = 0;
    for (const method of ['pushState', 'replaceState']) {
      const real = history[method].bind(history);
      history[method] = (...given) => {
        if (++window.calls > 100) throw new DOMException('Too many calls', 'SecurityError');
        real(...given);
      };
    }
  });
}

test('keys that run through a list are one step, and they and typing stay within the limit of Safari', async () => {
  const { page, names, events } = await shown([], THREE);
  await likeSafari(page);
  const steps = () => page.evaluate(() => history.length);
  const before = await steps();

  await page.getByLabel('Quality').focus();
  for (let round = 0; round < 60; round++) {
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowUp');
  }
  await page.keyboard.press('ArrowDown');
  await page.getByRole('searchbox').pressSequentially(`${' '.repeat(120)}cap`);
  await page.clock.runFor(1000);

  expect(await names()).toEqual(['Ashen Cap']);
  expect(page.url()).toMatch(/#search=\++cap&quality=Rare$/);
  expect(await steps()).toBe(before + 1);
  expect(await page.evaluate(() => window.calls)).toBeLessThan(10);
  expect(events.slice(1)).toEqual([]);
});

test('a choice that is made after a pause, or without a key, is a step of its own', async () => {
  const { page, names } = await shown([], THREE);
  await likeSafari(page);
  await page.getByLabel('Quality').press('ArrowDown');
  await page.clock.runFor(1000);
  await page.getByLabel('Quality').press('ArrowDown');
  await page.getByLabel('Quality').selectOption('');
  await page.goBack();
  await expect.poll(names).toEqual(['Ash', 'Bread']);
  await page.goBack();
  await expect.poll(names).toEqual(['Ashen Cap']);
});

test('past the limit of Safari, the lists still filter', async () => {
  const { page, names } = await shown([], THREE);
  await likeSafari(page);
  await page.evaluate(() => {
    window.calls = 100;
  });
  await page.getByLabel('Quality').selectOption('Rare');
  expect(await names()).toEqual(['Ashen Cap']);
});

test('letters that Back overtakes do not get into the address of the step before', async () => {
  const { page, names } = await shown([], THREE);
  const address = page.url();
  await likeSafari(page);
  await page.getByLabel('Quality').selectOption('Epic');
  await page.getByRole('searchbox').pressSequentially('bread');
  await page.goBack();
  await expect.poll(names).toHaveLength(3);
  await page.clock.runFor(1000);
  expect(page.url()).toBe(address);
});

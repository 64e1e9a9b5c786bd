import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { armoryItem } from '../support/command.js';
import { tooltip } from '../support/documents.js';
import { folderWith, xmlFilesIn } from '../support/files.js';

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

test('the page shows its cards, filters them by name, and fetches and runs nothing else', async () => {
  const hostile = '</h2><script>document.title = "run"</script><img src="a.png"> Épée';
  const input = tooltip(`<name><![CDATA[${hostile}]]></name>`);
  const { stdout } = armoryItem(['show', '--html', ...xmlFilesIn('fixtures'), '-'], { input });
  const url = pathToFileURL(join(folderWith({ 'items.html': stdout }), 'items.html')).href;

  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const events = [];
  page.on('request', (request) => events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(url);

  const namesFor = async (text) => {
    await page.getByLabel('Filter by name').fill(text);
    return page.locator('article:not([hidden]) h2').allTextContents();
  };
  expect(await namesFor('OBSID')).toEqual(['Obsidian Greathelm']);
  expect(await page.locator('article:visible').count()).toBe(1);
  expect(await page.locator('output').textContent()).toBe('1 of 10 shown');
  expect(await page.locator('h2:visible').evaluate((name) => getComputedStyle(name).color)).toBe('rgb(185, 101, 245)');
  expect(await namesFor('шлем')).toEqual(['Пепельный шлем']);
  expect(await namesFor('epee')).toEqual([hostile]);
  expect(await namesFor('Stamina')).toEqual([]);
  expect(await namesFor('')).toHaveLength(10);
  expect([await page.title(), events]).toEqual(['Armory items', [url]]);
});

import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { firefoxPath } from '../../scripts/browsers.js';
import { htmlFile, item } from '../support/shown.js';

if (!firefoxPath) process.stderr.write('The test in Firefox is skipped: there is none on the path or at $FIREFOX.\n');

test.skipIf(!firefoxPath)('search, reload and Back work in Firefox', async () => {
  const input = item(1, 'Ashen Cap', 3, 1, 5) + item(2, 'Ash', 4, 5, 9) + item(3, 'Bread', 4, 0, 1);
  const browser = await launch({ browser: 'firefox', executablePath: firefoxPath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const viewOf = () => ({
    names: Array.from(document.querySelectorAll('article h2'), ({ textContent }) => textContent),
    controls: Array.from(document.querySelectorAll('input, select'), ({ value }) => value),
  });
  const view = () => expect.poll(() => page.evaluate(viewOf), { timeout: 10_000 });
  const searched = { names: ['Ash', 'Ashen Cap'], controls: ['ash', '', '', ''] };
  const filtered = { names: ['Ash'], controls: ['ash', 'Epic', '', ''] };

  await page.goto(pathToFileURL(htmlFile([], input)).href);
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

import { expect, test } from 'vitest';
import { inEachBrowser } from '../support/each-browser.js';
import { htmlFile, item } from '../support/shown.js';

const THREE = item(1, 'Ashen Cap', 3, 1, 5) + item(2, 'Ash', 4, 5, 9) + item(3, 'Bread', 4, 0, 1);

inEachBrowser((visit) => {
  test('search, reload and Back work', async () => {
    const page = await visit(htmlFile([], THREE));
    const viewOf = () => ({
      names: Array.from(document.querySelectorAll('article h2'), ({ textContent }) => textContent),
      controls: Array.from(document.querySelectorAll('input, select'), ({ value }) => value),
    });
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

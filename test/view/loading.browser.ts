import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { inEachBrowser } from '../support/each-browser.js';
import { htmlFile, THREE, viewOf } from '../support/shown.js';

/** Serves a page up to its first card, and the rest once `finish` is called. */
async function serveSlowly(file) {
  const html = readFileSync(file, 'utf8');
  const cut = html.indexOf('<article');
  const server = createServer((_, response) => {
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.write(html.slice(0, cut));
    server.once('finish', () => response.end(html.slice(cut)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}/`, finish: () => server.emit('finish') };
}

inEachBrowser((visit) => {
  async function whileLoading(address, act, items = THREE) {
    const file = htmlFile([], items);
    const page = await visit(file);
    const { url, finish } = await serveSlowly(file);
    const loaded = page.goto(url + address);
    const hasControls = () => location.protocol === 'http:' && document.querySelector('main') !== null;
    await expect.poll(() => page.evaluate(hasControls), { timeout: 10_000 }).toBe(true);
    await act(page);
    finish();
    await loaded;
    return page;
  }

  test('what is typed and chosen while the page loads is its view, and typing goes on', async () => {
    const page = await whileLoading('', async (page) => {
      await page.type('input', 'as');
      await page.select('[aria-label=Sort]', '1');
    });
    expect(await page.evaluate(viewOf)).toEqual({ names: ['Ashen Cap', 'Ash'], controls: ['as', '', '', '1'] });
    expect(await page.evaluate(() => location.hash)).toBe('#search=as&order=1');
    await page.keyboard.type('hen');
    expect(await page.evaluate(viewOf)).toMatchObject({ names: ['Ashen Cap'], controls: ['ashen', '', '', '1'] });
  });

  test('a bookmark gives what the reader has left alone', async () => {
    const page = await whileLoading('#search=bread&quality=Epic', (page) => page.type('input', 'ash'));
    expect(await page.evaluate(viewOf)).toEqual({ names: ['Ash'], controls: ['ash', 'Epic', '', ''] });
    expect(await page.evaluate(() => location.hash)).toBe('#search=ash&quality=Epic');
  });

  test('an order stays chosen, though no card has an item level', async () => {
    const choose = (page) => page.select('[aria-label=Sort]', '1');
    const page = await whileLoading('', choose, THREE.replace(/<itemLevel>\d+<\/itemLevel>/g, ''));
    expect(await page.evaluate(viewOf)).toMatchObject({ controls: ['', '', '', '1'] });
  });

  test('a quality that no card has stays chosen', async () => {
    const page = await whileLoading('', (page) => page.select('[aria-label=Quality]', 'Legendary'));
    expect(await page.$eval('main p', ({ textContent }) => textContent)).toBe('No item matches the filter Legendary.');
  });
});

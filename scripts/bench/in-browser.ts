import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { chromiumPath } from '../browsers.js';
import { median, row } from './measure.js';
import { type Benchmark, CATALOGUE, CLI, repeated } from './per-process.js';

const TYPED = 'of the lich';

/** From a change of the search box until the next frame has been drawn. */
const timeKey = (text: string): string => `(async () => {
  const [input, started] = [document.querySelector('input'), performance.now()];
  input.value = ${JSON.stringify(text)};
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - started;
})()`;

export const catalogue: Benchmark = async (documents, folder) => {
  if (!chromiumPath) return console.log('The page in Chromium is skipped: there is no chromium on the path');
  const file = join(folder, 'items.html');
  const input = repeated(documents, CATALOGUE).join('');
  writeFileSync(file, execFileSync(process.execPath, [CLI, 'show', '--html', '-'], { input, maxBuffer: 2 ** 30 }));

  const browser = await chromium.launch({ executablePath: chromiumPath });
  const loads: number[] = [];
  const keys: number[] = [];
  let elements = 0;
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    const started = performance.now();
    await page.goto(pathToFileURL(file).href);
    loads.push(performance.now() - started);
    elements = await page.locator('*').count();
    for (let length = 1; length <= TYPED.length; length++) {
      keys.push(await page.evaluate<number>(timeKey(TYPED.slice(0, length))));
    }
    await page.close();
  }
  console.log(`The page of 40,000 items in Chromium ${browser.version()}`);
  await browser.close();
  row('elements', String(elements));
  row('loading', `${(median(loads) / 1000).toFixed(2)} s`);
  row('a key', `${median(keys).toFixed(0)} ms`);
  row('the slowest key', `${Math.max(...keys).toFixed(0)} ms`);
};

import { join } from 'node:path';
import { visit } from './chromium.js';
import { armoryItemProcess } from './command.js';
import { tooltip } from './documents.js';
import { folderWith } from './files.js';

export const item = (id, name, quality, slot, level, more = '') =>
  tooltip(
    `<name>${name}</name><overallQualityId>${quality}</overallQualityId><equipData><inventoryType>${slot}</inventoryType></equipData><itemLevel>${level}</itemLevel>${more}`,
    id,
  );

export const THREE = item(1, 'Ashen Cap', 3, 1, 5) + item(2, 'Ash', 4, 5, 9) + item(3, 'Bread', 4, 0, 1);

/** For `page.evaluate`. */
export const viewOf = () => ({
  names: Array.from(document.querySelectorAll('article h2'), ({ textContent }) => textContent),
  controls: Array.from(document.querySelectorAll('input, select'), ({ value }) => value),
});

/** The file that `show --html` writes for these paths and, after them, this input. */
export function htmlFile(paths, input) {
  const { stdout } = armoryItemProcess(['show', '--html', ...paths, ...(input === undefined ? [] : ['-'])], { input });
  return join(folderWith({ 'items.html': stdout }), 'items.html');
}

/** The same, opened in Chromium. */
export async function shown(paths, input, options) {
  const file = htmlFile(paths, input);
  const { page, events } = await visit(file, options);
  const names = () => page.locator('article h2').allTextContents();
  const namesFor = async (text) => {
    await page.getByRole('searchbox').fill(text);
    return names();
  };
  const headings = () => page.locator('main > h2').allTextContents();
  return { file, page, events, headings, names, namesFor, count: () => page.locator('output').textContent() };
}

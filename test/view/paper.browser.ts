import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { upTo } from '../support/documents.js';
import { inEachBrowser } from '../support/each-browser.js';
import { htmlFile, item } from '../support/shown.js';

async function printedText(page) {
  const pdf = await page.pdf({ width: '21cm', height: '29.7cm' });
  return execFileSync('pdftotext', ['-raw', '-', '-'], { input: pdf, encoding: 'utf8' });
}

inEachBrowser((visit) => {
  test('every card is printed, with its quality in words', async () => {
    const epics = upTo(130).map((id) => item(id, `Cap ${id}`, 4, 1, 9));
    const page = await visit(htmlFile([], epics.join('') + item(131, 'Robe', 3, 5, 9) + item(132, 'Odd', 99, 5, 9)));
    const text = await printedText(page);
    expect(new Set(text.match(/#\d+/g))).toEqual(new Set(upTo(132).map((id) => `#${id}`)));
    expect(text.match(/Epic/g)).toHaveLength(130);
    expect(text.match(/Rare/g)).toHaveLength(1);
  });

  test('a result made only of parts says so on paper too', async () => {
    const page = await visit(htmlFile([], item(1, 'Ashen Cap', 4, 1, 9) + item(2, 'Robe', 3, 5, 9)));
    await page.type('input', 'ash');
    const text = await printedText(page);
    expect(text).toContain('In the name, as part of a word (1)');
    expect(text).toContain('Ashen Cap');
    expect(text).not.toContain('Robe');
  });
});

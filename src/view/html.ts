import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { wordsToFind } from '../armory/fold.js';
import { type CodeNames, qualityNames, slotNames } from '../armory/names.js';
import { printable } from '../issue/printable.js';
import { packageFile } from '../package-file.js';
import type { Format } from './format.js';
import { type Card, type Line, TONES } from './line.js';
import { sourceWords, tooltipLines } from './lines.js';

const SCRIPT = readFileSync(packageFile('dist/page-script.js'), 'utf8');

const STYLE = `
:root { color-scheme: dark; }
body { margin: 0; background: #14151c; color: #fff; font: 14px/1.35 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 10px 16px; background: inherit; }
h1 { margin: 0 8px 0 0; font-size: 18px; }
input, select { box-sizing: border-box; min-width: 0; height: 36px; padding: 0 8px; font: inherit; font-size: 16px; }
input { flex: 1 1 10em; max-width: 24em; }
main, noscript { max-width: 1900px; margin: 0 auto; padding: 4px 16px; outline-offset: -2px; }
section, noscript { grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); gap: 12px; align-items: start; }
section { display: grid; margin-bottom: 12px; }
section:empty { height: var(--block); }
article { padding: 10px 12px; border: 1px solid #565b73; border-radius: 6px; background: #080b1c; overflow-wrap: anywhere; }
article h2, article h3, article p { display: flex; justify-content: space-between; gap: 1em; min-height: 0.7em; margin: 0; padding-left: calc(var(--indent, 0) * 14px); }
article span + span { flex: none; max-width: 60%; text-align: right; }
article h2, article h3 { font-size: 16px; }
footer { margin-top: 6px; color: ${TONES.muted.css}; font-size: 12px; }
@media (max-width: 700px) {
  h1 { position: absolute; clip-path: inset(50%); }
  input { flex-basis: 100%; max-width: none; }
  select { flex: 1 1 25%; padding: 0 2px; }
  output { flex-basis: 100%; }
}
${Object.entries(TONES)
  .map(([tone, { css }]) => `.${tone} { color: ${css}; }`)
  .join('\n')}
`;

// A second guard beside escaping: the browser runs no other script, and fetches nothing.
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;

const optionsOf = (names: CodeNames): string =>
  [...new Set(Object.values(names))].map((name) => `<option>${name}</option>`).join('');

/** One self-contained page of cards. They stand in `noscript`, which is mere text to a browser that runs the script. */
export const html: Format<Card> = {
  start: `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>Armory items</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>Armory items</h1>
<input type="search" aria-label="Search" placeholder="Name, id or any line" aria-keyshortcuts="/">
<select aria-label="Quality"><option value="">Quality</option>${optionsOf(qualityNames)}</select>
<select aria-label="Slot"><option value="">Slot</option>${optionsOf(slotNames)}</select>
<select aria-label="Sort"><option value="">As read</option><option value="-1">Item level ↓</option><option value="1">Item level ↑</option></select>
<output class="muted"></output>
</header>
<main tabindex="0" aria-label="Items"></main>
<noscript>
`,
  each: toArticle,
  end: `</noscript>\n<script>${SCRIPT}</script>\n</body>\n</html>\n`,
};

function toArticle({ tooltip, file, line, lang = '' }: Card): string {
  const lines = tooltipLines(tooltip);
  const id = tooltip.id ?? '';
  const heading = [id, lines[0]?.text, ...sourceWords(tooltip)].join(' ');
  const data = {
    id,
    quality: qualityNames[tooltip.overallQualityId ?? -1] ?? '',
    slot: slotNames[tooltip.equipData?.inventoryType ?? 0] ?? '',
    level: tooltip.itemLevel ?? '',
    lang,
    find: [heading, ...lines.slice(1).map(({ text, right = '' }) => `${text} ${right}`)]
      .map((text) => wordsToFind(text).join(' '))
      .join('|'),
    file: `${file}:${line}`,
  };
  const attributes = Object.entries(data).map(
    ([key, value]) => ` data-${key}="${escapeHtml(printable(String(value)))}"`,
  );
  return `<article${attributes.join('')}>${lines.map(toElement).join('')}<footer>${id === '' ? 'No id' : `#${id}`}</footer></article>\n`;
}

function toElement({ text, right, tone, isTitle, indent }: Line): string {
  const heading = indent === 0 ? 'h2' : 'h3';
  const tag = isTitle ? heading : 'p';
  const style = indent > 0 ? ` style="--indent: ${indent}"` : '';
  const content = right ? `<span>${escapeHtml(text)}</span> <span>${escapeHtml(right)}</span>` : escapeHtml(text);
  // A paragraph needs no end tag, and a catalogue has 600,000 of them.
  return `<${tag}${tone === 'plain' ? '' : ` class="${tone}"`}${style}>${content}${isTitle ? `</${tag}>` : ''}`;
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

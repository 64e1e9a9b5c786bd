import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type CodeNames, qualityNames, slotNames } from '../armory/names.js';
import { printable } from '../issue/printable.js';
import { packageFile } from '../package-file.js';
import type { Format } from './format.js';
import type { Card, Line } from './line.js';
import { tooltipLines } from './lines.js';
import { STYLE } from './page-style.js';
import { toSearchText } from './search.js';

const SCRIPT = readFileSync(packageFile('dist/page-script.js'), 'utf8');

// A second guard beside escaping: the browser runs no other script, and fetches nothing.
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;

// In a list, the slot "None" would look like no filter.
const LABELS: Partial<Record<string, string>> = { None: 'Not equippable' };

function optionsOf(names: CodeNames): string {
  const values = [...new Set(Object.values(names))] as string[];
  return values.map((value) => `<option value="${value}">${LABELS[value] ?? value}</option>`).join('');
}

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
<input type="search" aria-label="Search" placeholder="Name, id or any line" aria-keyshortcuts="/" autocomplete="off">
<select aria-label="Quality" autocomplete="off"><option value="">Quality</option>${optionsOf(qualityNames)}</select>
<select aria-label="Slot" autocomplete="off"><option value="">Slot</option>${optionsOf(slotNames)}</select>
<select aria-label="Sort" autocomplete="off"><option value="">As read</option><option value="-1">Item level ↓</option><option value="1">Item level ↑</option></select>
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
  const quality = qualityNames[tooltip.overallQualityId ?? -1] ?? '';
  const texts = lines.filter(({ text, right }) => text || right).map(({ text, right = '' }) => `${text} ${right}`);
  const data = {
    id,
    quality,
    slot: slotNames[tooltip.equipData?.inventoryType ?? 0] ?? '',
    level: tooltip.itemLevel ?? '',
    lang,
    find: toSearchText([...texts, quality, `${id} ${lang}`]),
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

import { createHash } from 'node:crypto';
import type { ItemTooltip } from '../../../generated/types.js';
import type { Format } from '../format.js';
import { type Line, TONES } from './line.js';
import { tooltipLines } from './lines.js';

const STYLE = `
:root { color-scheme: dark; }
body { margin: 0; background: #14151c; color: #fff; font: 14px/1.35 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; padding: 12px 16px; background: inherit; }
h1 { margin: 0; font-size: 18px; }
input { font: inherit; padding: 6px 10px; width: 16em; max-width: 50vw; }
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); gap: 12px; align-items: start; padding: 4px 16px 16px; }
article { padding: 10px 12px; border: 1px solid #565b73; border-radius: 6px; background: #080b1c; overflow-wrap: anywhere; content-visibility: auto; contain-intrinsic-size: auto 260px; }
article h2, article h3, article p { display: flex; justify-content: space-between; gap: 1em; min-height: 0.7em; margin: 0; padding-left: calc(var(--indent, 0) * 14px); }
article span + span { flex: none; max-width: 60%; text-align: right; }
article h2, article h3 { font-size: 16px; }
${Object.entries(TONES)
  .map(([tone, { css }]) => `.${tone} { color: ${css}; }`)
  .join('\n')}
`;

const SCRIPT = `
const fold = (text) => text.normalize('NFD').replace(/[\\u0300-\\u036f]/g, '').toLowerCase();
const cards = [...document.querySelectorAll('article')].map((card) => [card, fold(card.firstElementChild.textContent)]);
const input = document.querySelector('input');
function filter() {
  const wanted = fold(input.value.trim());
  let shown = 0;
  for (const [card, name] of cards) {
    card.hidden = !name.includes(wanted);
    if (!card.hidden) shown++;
  }
  document.querySelector('output').textContent = shown + ' of ' + cards.length + ' shown';
}
input.addEventListener('input', filter);
filter();
`;

// A second guard beside escaping: the browser runs no other script, and fetches nothing.
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;

/** One self-contained page of cards. */
export const html: Format<ItemTooltip> = {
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
<header><h1>Armory items</h1><input type="search" aria-label="Filter by name" placeholder="Filter by name"><output class="muted"></output></header>
<main>
`,
  each: (tooltip) => `<article>${tooltipLines(tooltip).map(toElement).join('\n')}</article>\n`,
  end: `</main>\n<script>${SCRIPT}</script>\n</body>\n</html>\n`,
};

function toElement({ text, right, tone, isTitle, indent }: Line): string {
  const heading = indent === 0 ? 'h2' : 'h3';
  const tag = isTitle ? heading : 'p';
  const style = indent > 0 ? ` style="--indent: ${indent}"` : '';
  const content = right ? `<span>${escapeHtml(text)}</span> <span>${escapeHtml(right)}</span>` : escapeHtml(text);
  return `<${tag} class="${tone}"${style}>${content}</${tag}>`;
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

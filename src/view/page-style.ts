import { TONES } from './line.js';

// A browser scrolls to get the focus and the caret out of the scroll padding, so there is none while the header has them.
export const STYLE: string = `
:root { color-scheme: dark; scroll-padding-top: var(--header); }
:root:not(.paging):has(header :focus) { scroll-padding-top: 0; }
body { margin: 0; background: #14151c; color: #fff; font: 14px/1.35 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 10px 16px; background: inherit; }
h1 { margin: 0 8px 0 0; font-size: 18px; }
input, select, button { box-sizing: border-box; min-width: 0; height: 36px; padding: 0 8px; font: inherit; font-size: 16px; }
input { flex: 1 1 10em; max-width: 24em; }
input::placeholder { color: #c8c8c8; opacity: 1; }
button { margin-right: 8px; }
main, noscript { max-width: 1900px; margin: 0 auto; padding: 4px 16px; outline-offset: -2px; }
main > h2, aside > h2 { margin: 8px 0; padding-bottom: 4px; border-bottom: 1px solid #565b73; font-size: 16px; }
main > div { font-size: 16px; overflow-wrap: anywhere; }
aside { display: none; }
section, noscript { grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); gap: 12px; align-items: start; }
section { display: grid; box-sizing: border-box; padding-bottom: 12px; }
section:empty { height: calc(var(--cards) * var(--card)); }
article { padding: 10px 12px; border: 1px solid #565b73; border-radius: 6px; background: #080b1c; overflow-wrap: anywhere; }
article h2, article h3, article p { display: flex; justify-content: space-between; gap: 1em; min-height: 0.7em; margin: 0; padding-left: calc(var(--indent, 0) * 14px); }
article span + span { flex: none; max-width: 60%; text-align: right; }
article h2, article h3 { font-size: 16px; }
footer { margin-top: 6px; color: ${TONES.muted.css}; font-size: 12px; }
@media (max-width: 700px) {
  h1 { position: absolute; clip-path: inset(50%); }
  input { flex-basis: 100%; max-width: none; }
  select { flex: 1 1 40%; padding: 0 2px; }
  select + select + select { flex: 0 0 auto; }
}
${Object.entries(TONES)
  .map(([tone, { css }]) => `.${tone} { color: ${css}; }`)
  .join('\n')}
@media print {
  :root { color-scheme: light; }
  body, article { background: none; font-size: 11px; }
  body, body * { color: #000 !important; }
  header, aside:has(section) + main { display: none; }
  aside { display: block; }
  aside > h2 { break-after: avoid; }
  section, noscript { grid-template-columns: repeat(3, 1fr); }
  article { break-inside: avoid; }
  article::before { content: attr(data-quality); float: right; margin-left: 1em; }
  article h2, article h3 { font-size: 13px; }
}
`;

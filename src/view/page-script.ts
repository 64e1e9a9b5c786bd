import { fold } from '../armory/fold.js';

/**
 * What the page runs. The cards wait as text, and are drawn in blocks while those are near the screen, so that
 * 40,000 of them cost little more than a hundred. A block of 60 fills its last row with any number of columns to six.
 */
export const SCRIPT: string = String.raw`
const fold = ${fold};
const BLOCK = 60;
const [main, search, count] = ['main', 'input', 'output'].map((name) => document.querySelector(name));
const [quality, slot, order] = document.querySelectorAll('select');

const cards = document.querySelector('noscript').textContent.split('<article').slice(1).map((rest) => {
  const [, id, quality, slot, level, lang, find] =
    /data-id="(.*?)" data-quality="(.*?)" data-slot="(.*?)" data-level="(.*?)" data-lang="(.*?)" data-find="(.*?)"/.exec(rest);
  return { html: '<article' + rest, id, quality, slot, level: level === '' ? NaN : Number(level), lang, find };
});
const tally = new Map();
for (const { id, lang } of cards) for (const key of [id, id + ' ' + lang]) tally.set(key, (tally.get(key) ?? 0) + 1);
for (const [select, key] of [[quality, 'quality'], [slot, 'slot']]) {
  const present = new Set(cards.map((card) => card[key]));
  for (const option of [...select.options].slice(1)) if (!present.has(option.value)) option.remove();
}

const orders = { '': cards };
const byLevel = (sign) => (a, b) => isNaN(a.level) - isNaN(b.level) || sign * (a.level - b.level) || 0;
let shown = cards;

function draw(section) {
  const start = Number(section.dataset.start);
  section.innerHTML = shown.slice(start, start + BLOCK).map((card) => card.html).join('');
  section.style.height = '';
  for (const { dataset: { id, lang, file }, lastElementChild: footer } of section.children) {
    const origin = [tally.get(id) > tally.get(id + ' ' + lang) && lang, (tally.get(id + ' ' + lang) > 1 || !lang) && file];
    if (tally.get(id) > 1) footer.append(...origin.filter(Boolean).map((text) => ' · ' + text));
  }
}

const observer = new IntersectionObserver((entries) => {
  const page = document.documentElement;
  const wasAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
  for (const { target: section, isIntersecting } of entries) {
    if (isIntersecting && !section.firstChild) draw(section);
    if (isIntersecting || !section.firstChild) continue;
    section.style.height = section.offsetHeight + 'px';
    section.replaceChildren();
  }
  if (wasAtEnd) scrollTo(0, page.scrollHeight);
}, { rootMargin: '1500px 0px' });

function update() {
  const words = fold(search.value).split(/[\s&<>"#]+/).filter(Boolean);
  orders[order.value] ??= cards.toSorted(byLevel(Number(order.value)));
  shown = orders[order.value].filter((card) =>
    (!quality.value || card.quality === quality.value) &&
    (!slot.value || card.slot === slot.value) &&
    words.every((word) => card.find.includes(word)));
  // An id is also a part of many longer ones.
  const isAskedFor = (card) => card.id === words[0];
  if (words.length === 1 && shown.some(isAskedFor)) shown = [...shown.filter(isAskedFor), ...shown.filter((card) => !isAskedFor(card))];
  count.textContent = shown.length.toLocaleString('en') + ' of ' + cards.length.toLocaleString('en') + ' shown';

  observer.disconnect();
  const sections = Array.from({ length: Math.ceil(shown.length / BLOCK) }, () => document.createElement('section'));
  sections.forEach((section, at) => { section.dataset.start = at * BLOCK; });
  main.replaceChildren(...sections);
  if (sections[0]) draw(sections[0]);
  // Until a block is drawn, it is taken to be as high as the first.
  main.style.setProperty('--block', (sections[0]?.offsetHeight ?? 0) + 'px');
  scrollTo(0, 0);
  for (const section of sections) observer.observe(section);
}

document.querySelector('header').addEventListener('input', update);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.select();
  search.focus();
});
update();
`;

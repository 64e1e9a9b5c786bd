/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

// What the HTML page runs. The cards wait as text, and are drawn in blocks while those are near the screen, so that
// 40,000 of them cost little more than a hundred.
import { wordsToFind } from '../armory/fold.js';

/** A card's HTML, and those of its `data-` attributes that are needed before it is drawn. `find` has its lines, parted by "|". */
type Card = Record<'html' | 'id' | 'quality' | 'slot' | 'lang' | 'find', string> & { level: number };

// It fills its last row with any number of columns up to six.
const BLOCK = 60;
const DATA =
  /data-id="(.*?)" data-quality="(.*?)" data-slot="(.*?)" data-level="(.*?)" data-lang="(.*?)" data-find="(.*?)"/;

const first = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag] =>
  document.querySelector(tag) as HTMLElementTagNameMap[Tag];
const main = first('main');
const search = first('input');
const count = first('output');
const [quality, slot, order] = [...document.querySelectorAll('select')] as [
  HTMLSelectElement,
  HTMLSelectElement,
  HTMLSelectElement,
];
const controls = Object.entries({ search, quality, slot, order });

const cards = first('noscript').textContent.split('<article').slice(1).map(toCard);
const sorted: Record<string, Card[]> = { '': cards };
let shown = cards;

/** How many cards have each id, and each id in each language. */
const totals = new Map<string, number>();
for (const { id, lang } of cards) {
  for (const key of [id, `${id} ${lang}`]) totals.set(key, (totals.get(key) ?? 0) + 1);
}

function toCard(rest: string): Card {
  const [, id = '', quality = '', slot = '', level = '', lang = '', find = ''] = DATA.exec(rest) ?? [];
  return { html: `<article${rest}`, id, quality, slot, level: Number.parseFloat(level), lang, find };
}

function draw(section: HTMLElement): void {
  const start = Number(section.dataset.start);
  section.innerHTML = shown
    .slice(start, start + BLOCK)
    .map(({ html }) => html)
    .join('');
  section.style.height = '';
  for (const article of section.querySelectorAll('article')) tellApart(article);
}

/** Cards of one id show their language or, where that is not enough, their file. */
function tellApart({ dataset: { id = '', lang, file = '' }, lastElementChild: footer }: HTMLElement): void {
  const withId = totals.get(id) ?? 0;
  const inLanguage = totals.get(`${id} ${lang}`) ?? 0;
  if (lang && withId > inLanguage) footer?.append(` · ${lang}`);
  if (withId < 2 || (inLanguage < 2 && lang)) return;
  footer?.append(` · ${file.replace(/.*[/\\]/, '')}`);
  footer?.setAttribute('title', file);
}

const observer = new IntersectionObserver(
  (entries) => {
    const page = document.documentElement;
    const wasAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
    for (const { target, isIntersecting } of entries) {
      const section = target as HTMLElement;
      if (isIntersecting && !section.firstChild) draw(section);
      if (isIntersecting || !section.firstChild) continue;
      section.style.height = `${section.offsetHeight}px`;
      section.replaceChildren();
    }
    if (wasAtEnd) scrollTo(0, page.scrollHeight);
  },
  { rootMargin: '1500px 0px' },
);

/** Cards without a level come last in both directions. */
function byLevel(sign: number): (a: Card, b: Card) => number {
  return (a, b) => Number(Number.isNaN(a.level)) - Number(Number.isNaN(b.level)) || sign * (a.level - b.level) || 0;
}

function wantedCards(): Card[] {
  const words = wordsToFind(search.value);
  const hasAll = (text: string): boolean => words.every((word) => text.includes(word));
  sorted[order.value] ??= cards.toSorted(byLevel(Number(order.value)));
  const found = (sorted[order.value] ?? []).filter(
    (card) =>
      (!quality.value || card.quality === quality.value) &&
      (!slot.value || card.slot === slot.value) &&
      hasAll(card.find),
  );
  if (words.length === 0) return found;
  // "hit rating" means one line, and not "Chance on hit" above "haste rating". "plate stamina" can mean only two.
  const inOneLine = words.length > 1 ? found.filter(({ find }) => find.split('|').some(hasAll)) : found;
  // The item 777 comes before 1777, and a set's piece before the others, which list its name.
  function rankOf({ id, find }: Card): number {
    if (id === words.join()) return 0;
    const [heading = ''] = find.split('|', 1);
    return !order.value && hasAll(heading) ? 1 : 2;
  }
  const ranks: Card[][] = [[], [], []];
  for (const card of inOneLine.length > 0 ? inOneLine : found) ranks[rankOf(card)]?.push(card);
  return ranks.flat();
}

function readAddress(): void {
  const given = new URLSearchParams(location.hash.slice(1));
  for (const [name, control] of controls) control.value = given.get(name) ?? '';
  for (const select of [quality, slot, order]) select.selectedIndex = Math.max(0, select.selectedIndex);
  update();
}

function writeAddress(): void {
  const chosen = controls.filter(([, { value }]) => value).map(([name, { value }]) => [name, value]);
  history.replaceState(null, '', `#${new URLSearchParams(chosen)}`);
}

function update(): void {
  shown = wantedCards();
  count.textContent = `${shown.length.toLocaleString('en')} of ${cards.length.toLocaleString('en')} shown`;
  observer.disconnect();
  const sections = Array.from({ length: Math.ceil(shown.length / BLOCK) }, () => document.createElement('section'));
  for (const [at, section] of sections.entries()) section.dataset.start = String(at * BLOCK);
  main.replaceChildren(...sections);
  if (sections[0]) draw(sections[0]);
  // Until a block is drawn, it is taken to be as high as the first.
  main.style.setProperty('--block', `${sections[0]?.offsetHeight ?? 0}px`);
  scrollTo(0, 0);
  for (const section of sections) observer.observe(section);
}

function dropUnusedOptions(select: HTMLSelectElement, key: 'quality' | 'slot'): void {
  const used = new Set(cards.map((card) => card[key]));
  for (const option of [...select.options].slice(1)) {
    if (!used.has(option.value)) option.remove();
  }
}

dropUnusedOptions(quality, 'quality');
dropUnusedOptions(slot, 'slot');
first('header').addEventListener('input', update);
first('header').addEventListener('input', writeAddress);
addEventListener('hashchange', readAddress);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.select();
  search.focus();
});
readAddress();

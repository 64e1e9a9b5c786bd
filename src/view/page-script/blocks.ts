import type { Group } from '../search.js';
import { type Card, drawCards, headingOf } from './cards.js';
import { create, main } from './dom.js';

/** Cards are drawn in blocks, while those are near the screen. Elsewhere an empty section holds their place. */

// It fills its last row with any number of columns up to six.
const BLOCK = 60;
// Far from the screen, one section stands for this many.
const STRETCH = 20 * BLOCK;
const NEAR_PIXELS = 1500;

const cardsOf = new WeakMap<Element, Card[]>();
const observer = new IntersectionObserver(follow, { rootMargin: `${NEAR_PIXELS}px 0px` });

export function showGroups(groups: Group<Card>[]): void {
  observer.disconnect();
  main.replaceChildren(...groups.flatMap((group) => [...headingOf(group, groups), ...sectionsFor(group.cards)]));
  while (main.querySelectorAll('article').length < BLOCK) {
    const next = main.querySelector<HTMLElement>('section:empty');
    if (!next) return;
    open(next);
  }
  // Until they are drawn, cards are taken to need as much room as those of the fullest block.
  const [fullest] = [...main.querySelectorAll('section')].sort((a, b) => b.childElementCount - a.childElementCount);
  if (fullest) main.style.setProperty('--card', `${fullest.offsetHeight / fullest.childElementCount}px`);
}

export function showInstead(content: HTMLElement): void {
  observer.disconnect();
  main.replaceChildren(content);
}

export function drawnCards(): { card: Card; article: Element }[] {
  return [...main.querySelectorAll('section:not(:empty)')].flatMap((section) =>
    cardsIn(section).map((card, at) => ({ card, article: section.children[at] as Element })),
  );
}

/** The element of a card, wherever it stands. Nothing for a card that the view leaves out. */
export function draw(card: Card): Element | undefined {
  const section = [...main.querySelectorAll('section')].find((each) => cardsIn(each).includes(card));
  if (!section) return undefined;
  if (section.firstChild) return section.children[cardsIn(section).indexOf(card)];
  open(section);
  return draw(card);
}

/** Opens an empty section near the screen without waiting for the observer, and says whether there was one. */
export function drawNearScreen(): boolean {
  const section = [...main.querySelectorAll<HTMLElement>('section:empty')].find(isNearScreen);
  if (section) open(section);
  return section !== undefined;
}

function isNearScreen(section: Element): boolean {
  const { top, bottom, height } = section.getBoundingClientRect();
  return height > 0 && bottom > -NEAR_PIXELS && top < innerHeight + NEAR_PIXELS;
}

function cardsIn(section: Element): Card[] {
  return cardsOf.get(section) ?? [];
}

function sectionsFor(cards: Card[]): HTMLElement[] {
  const size = cards.length > STRETCH ? STRETCH : BLOCK;
  const sections: HTMLElement[] = [];
  for (let start = 0; start < cards.length; start += size) {
    const section = create('section');
    const own = cards.slice(start, start + size);
    cardsOf.set(section, own);
    section.style.setProperty('--cards', String(own.length));
    observer.observe(section);
    sections.push(section);
  }
  return sections;
}

/** Draws a block, or cuts a stretch into blocks. */
function open(section: HTMLElement): void {
  const cards = cardsIn(section);
  if (cards.length > BLOCK) {
    observer.unobserve(section);
    section.replaceWith(...sectionsFor(cards));
  } else {
    drawCards(cards, section);
    section.style.height = '';
  }
}

function follow(entries: IntersectionObserverEntry[]): void {
  const page = document.documentElement;
  const wasAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
  for (const { target, isIntersecting } of entries) {
    const section = target as HTMLElement;
    if (isIntersecting && !section.firstChild) open(section);
    if (isIntersecting || !section.firstChild) continue;
    section.style.height = `${section.getBoundingClientRect().height}px`;
    section.replaceChildren();
  }
  if (wasAtEnd) scrollTo(0, page.scrollHeight);
}

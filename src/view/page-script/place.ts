import { draw, drawNearScreen, drawnCards } from './blocks.js';
import { allCards } from './cards.js';
import { header, main } from './dom.js';
import { amendStep, type Place, placeOfStep } from './steps.js';

/** Keeps the reader at a card. Pixels would not do, since the height of what is not drawn is only an estimate. */

// This much of a card's lower end shows its id and hardly a line of text, so the reader is at the next card.
const EDGE_PIXELS = 50;

/** The width at which the place was last gone to. */
let width = 0;
/** Where that left the page, until the reader scrolls on. */
let arrival: number | undefined;

export function goToPlace(): void {
  const place = placeOfStep();
  const card = place && allCards[place.card];
  const article = card && draw(card);
  if (article) scrollToCard(article, place.hidden);
  else scrollTo(0, 0);
  width = main.clientWidth;
  arrival = scrollY;
}

/** Notes where the reader has scrolled to. A new width has moved the cards instead, so the page goes after them. */
export function keepPlace(): void {
  const isHidden = main.clientWidth === 0;
  if (isHidden) return;
  if (main.clientWidth !== width) goToPlace();
  else if (scrollY !== arrival) notePlace();
}

function notePlace(): void {
  arrival = undefined;
  const place = scrollY > 0 ? firstVisible() : null;
  // Right after a jump no card is drawn there yet.
  if (place !== undefined) amendStep({ place });
}

function firstVisible(): Place | undefined {
  const viewTop = header.getBoundingClientRect().bottom;
  for (const { card, article } of drawnCards()) {
    const { top, bottom, height } = article.getBoundingClientRect();
    const isInView = bottom > viewTop + EDGE_PIXELS && top < innerHeight;
    if (isInView) return { card: allCards.indexOf(card), hidden: (viewTop - top) / height };
  }
  return undefined;
}

/** The blocks around the card move it when they are drawn, so that is not left for later. */
function scrollToCard(article: Element, hidden: number): void {
  do {
    const { top, height } = article.getBoundingClientRect();
    scrollBy(0, top + hidden * height - header.getBoundingClientRect().bottom);
  } while (drawNearScreen());
}

import { countCards, type Group } from '../search.js';
import { type Card, drawCards, headingOf } from './cards.js';
import { create, withCommas } from './dom.js';

// A browser lays out all that it prints at once, and a page may hold tens of thousands of cards.
const MOST_PRINTED = 2000;

/** What is printed in place of the screen's blocks, most of which are empty. */
export function paperFor(groups: Group<Card>[], count: string): HTMLElement {
  const paper = create('aside', create('h2', `${document.title}: ${count}`));
  const leftOut = countCards(groups) - MOST_PRINTED;
  if (leftOut > 0) {
    const found = `The first ${withCommas(MOST_PRINTED)} are printed, and ${withCommas(leftOut)} left out`;
    paper.append(create('p', `${found}. Search or filter to print those.`));
  }
  let room = MOST_PRINTED;
  for (const group of groups) {
    if (room <= 0) break;
    const section = create('section');
    drawCards(group.cards.slice(0, room), section);
    paper.append(...headingOf(group, groups), section);
    room -= group.cards.length;
  }
  return paper;
}

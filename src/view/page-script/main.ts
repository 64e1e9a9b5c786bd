// What the HTML page runs.
import { countCards, type Group, search, searchInOrder } from '../search.js';
import { showGroups, showInstead } from './blocks.js';
import { allCards, type Card } from './cards.js';
import {
  addressOfView,
  choicesIn,
  dropUnusedChoices,
  order,
  quality,
  readAddress,
  searchBox,
  slot,
} from './controls.js';
import { first, withCommas } from './dom.js';
import { noMatch } from './no-match.js';
import { paperFor } from './paper.js';

const TITLE = document.title;
const header = first('header');
const main = first('main');
const count = first('output');

const sorted: Record<string, Card[]> = { '': allCards };
let groups: Group<Card>[] = [];

/** Cards without a level come last in both directions. */
function byLevel(sign: number): (a: Card, b: Card) => number {
  return (a, b) => Number(Number.isNaN(a.level)) - Number(Number.isNaN(b.level)) || sign * (a.level - b.level) || 0;
}

function filteredCards(): Card[] {
  sorted[order.value] ??= allCards.toSorted(byLevel(Number(order.value)));
  const wanted = { quality: quality.value, slot: slot.value };
  return (sorted[order.value] ?? []).filter(
    (card) => (!wanted.quality || card.quality === wanted.quality) && (!wanted.slot || card.slot === wanted.slot),
  );
}

function update(): void {
  const find = order.value ? searchInOrder : search;
  groups = find(filteredCards(), searchBox.value);
  const shown = countCards(groups);
  count.textContent = `${withCommas(shown)} of ${withCommas(allCards.length)} shown`;
  const view = [searchBox.value.trim(), ...choicesIn(quality, slot, order)];
  document.title = [...view, TITLE].filter(Boolean).join(' · ');
  if (shown > 0) showGroups(groups, main);
  else showInstead(noMatch(clear), main);
  scrollTo(0, 0);
}

/** Back undoes a choice. It would be of no use for each letter that is typed. */
function onChoice(): void {
  // First, or the step that is left behind would get the new title.
  history.pushState(null, '', addressOfView());
  update();
}

function onTyping(): void {
  update();
  history.replaceState(null, '', addressOfView());
}

function clear(controls: { value: string }[]): void {
  for (const control of controls) control.value = '';
  onChoice();
  searchBox.focus();
}

function openAddress(): void {
  readAddress();
  update();
}

function goToSearch(event: KeyboardEvent): void {
  if (event.key !== '/' || event.target === searchBox) return;
  event.preventDefault();
  searchBox.select();
  searchBox.focus();
}

/** PageDown and the focus then stop short of the header, whose height depends on the window. */
function noteHeaderHeight(): void {
  document.documentElement.style.setProperty('--header', `${header.offsetHeight}px`);
}

dropUnusedChoices();
searchBox.addEventListener('input', onTyping);
for (const select of [quality, slot, order]) select.addEventListener('input', onChoice);
addEventListener('hashchange', openAddress);
addEventListener('keydown', goToSearch);
addEventListener('beforeprint', () => main.before(paperFor(groups, count.textContent)));
addEventListener('afterprint', () => document.querySelector('aside')?.remove());
new ResizeObserver(noteHeaderHeight).observe(header);
openAddress();

// What the HTML page runs.
import { countCards, type Group, search, searchInOrder } from '../search.js';
import { showGroups, showInstead } from './blocks.js';
import { allCards, type Card } from './cards.js';
import {
  addressOfView,
  choicesIn,
  dropUnusedChoices,
  listenToChoices,
  order,
  quality,
  readAddress,
  searchBox,
  slot,
  usedControls,
} from './controls.js';
import { first, header, main, withCommas } from './dom.js';
import { noMatch } from './no-match.js';
import { paperFor } from './paper.js';
import { goToPlace, keepPlace } from './place.js';
import { addStep, amendStep, enterStep, writeStep } from './steps.js';

const TITLE = document.title;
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
  const groupsOf = order.value ? searchInOrder : search;
  groups = groupsOf(filteredCards(), searchBox.value);
  const shown = countCards(groups);
  count.textContent = `${withCommas(shown)} of ${withCommas(allCards.length)} shown`;
  const view = [searchBox.value.trim(), ...choicesIn(quality, slot, order)];
  document.title = [...view, TITLE].filter(Boolean).join(' · ');
  if (shown > 0) showGroups(groups);
  else showInstead(noMatch(clear));
  goToPlace();
}

/** For a choice, which Back undoes. */
function showInNewStep(): void {
  keepPlace();
  // First, or the step that is left behind would get the new title.
  addStep(addressOfView());
  update();
}

/** For each letter that is typed and each choice that is passed, to which Back would be of no use. */
function showInSameStep(): void {
  amendStep({ address: addressOfView(), place: null });
  update();
}

function onChoice(wasLastPassed: boolean): void {
  if (wasLastPassed) showInSameStep();
  else showInNewStep();
}

function clear(controls: { value: string }[]): void {
  for (const control of controls) control.value = '';
  showInNewStep();
  searchBox.focus();
}

function openStep(): void {
  enterStep();
  readAddress();
  update();
}

/** A large page shows its controls long before this runs, and what the reader has put in them outranks the address. */
function openFirstStep(): void {
  const used = usedControls();
  enterStep();
  readAddress(used);
  if (used.length > 0) showInSameStep();
  else update();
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

/** PageDown in the search box needs the scroll padding that its caret must not have. */
function notePaging({ key }: KeyboardEvent): void {
  document.documentElement.classList.toggle('paging', key.startsWith('Page'));
}

dropUnusedChoices();
history.scrollRestoration = 'manual';
searchBox.addEventListener('input', showInSameStep);
for (const list of [quality, slot, order]) listenToChoices(list, onChoice);
addEventListener('popstate', openStep);
// At pagehide, a reload has already taken the step as it was.
addEventListener('beforeunload', writeStep);
addEventListener('scroll', keepPlace);
addEventListener('resize', keepPlace);
new MutationObserver(keepPlace).observe(main, { childList: true, subtree: true });
addEventListener('keydown', notePaging);
addEventListener('keydown', goToSearch);
addEventListener('beforeprint', () => main.before(paperFor(groups, count.textContent)));
addEventListener('afterprint', () => document.querySelector('aside')?.remove());
new ResizeObserver(noteHeaderHeight).observe(header);
openFirstStep();

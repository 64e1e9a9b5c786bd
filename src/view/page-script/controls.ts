import { allCards } from './cards.js';
import { first } from './dom.js';

/** The search box and the three lists, and the address that keeps them. */

export const searchBox: HTMLInputElement = first('input');
export const [quality, slot, order] = [...document.querySelectorAll('select')] as [
  HTMLSelectElement,
  HTMLSelectElement,
  HTMLSelectElement,
];
// Bookmarks have these names.
const controls = Object.entries({ search: searchBox, quality, slot, order });

/** A choice that the reader has made while the page was loading stays. */
export function dropUnusedChoices(): void {
  keepOptions(quality, new Set(allCards.map((card) => card.quality)));
  keepOptions(slot, new Set(allCards.map((card) => card.slot)));
  if (order.value || allCards.some(({ level }) => !Number.isNaN(level))) return;
  keepOptions(order, new Set());
  order.remove();
}

function keepOptions(select: HTMLSelectElement, used: Set<string>): void {
  for (const option of [...select.options].slice(1)) {
    if (!used.has(option.value) && !option.selected) option.remove();
  }
}

/** What is chosen in these lists, in their own words. */
export function choicesIn(...lists: HTMLSelectElement[]): string[] {
  return lists.filter(({ value }) => value).map(({ selectedOptions }) => selectedOptions[0]?.text ?? '');
}

/** Each arrow key in a closed list is a choice. One that the next key replaces this soon was only passed on the way. */
const PASSING_MS = 500;

export function listenToChoices(list: HTMLSelectElement, listener: (wasLastPassed: boolean) => void): void {
  let wasKeyPressed = false;
  let choiceAt = -Infinity;
  list.addEventListener('keydown', () => {
    wasKeyPressed = true;
  });
  list.addEventListener('input', () => {
    listener(wasKeyPressed && performance.now() - choiceAt < PASSING_MS);
    wasKeyPressed = false;
    choiceAt = performance.now();
  });
}

function valueInAddress(name: string): string {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? '';
}

/** The names of the controls that hold something, and not what the address gives them. */
export function usedControls(): string[] {
  return controls.filter(([name, { value }]) => value && value !== valueInAddress(name)).map(([name]) => name);
}

export function readAddress(except: string[] = []): void {
  for (const [name, control] of controls) {
    if (!except.includes(name)) control.value = valueInAddress(name);
  }
  for (const select of [quality, slot, order]) select.selectedIndex = Math.max(0, select.selectedIndex);
}

export function addressOfView(): string {
  const chosen = controls.filter(([, { value }]) => value).map(([name, { value }]) => [name, value]);
  return `#${new URLSearchParams(chosen)}`;
}

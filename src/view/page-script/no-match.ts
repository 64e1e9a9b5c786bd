import { choicesIn, quality, searchBox, slot } from './controls.js';
import { create } from './dom.js';

/** What stands in place of the cards: why there are none, and buttons that `clear` the cause. */
export function noMatch(clear: (controls: { value: string }[]) => void): HTMLElement {
  const words = searchBox.value.trim();
  const filters = choicesIn(quality, slot);
  const causes: string[] = [];
  const buttons: HTMLElement[] = [];

  function add(cause: string, label: string, controls: { value: string }[]): void {
    const button = create('button', label);
    button.addEventListener('click', () => clear(controls));
    causes.push(cause);
    buttons.push(button);
  }

  if (words) add(`“${words}”`, 'Clear the search', [searchBox]);
  if (filters.length > 0) {
    add(`the filter${filters.length > 1 ? 's' : ''} ${filters.join(' and ')}`, 'Clear the filters', [quality, slot]);
  }
  const sentence = causes.length > 0 ? `No item matches ${causes.join(' with ')}.` : 'This page has no items.';
  return create('div', create('p', sentence), ...buttons);
}

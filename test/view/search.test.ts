import { expect, test } from 'vitest';
import { search, toSearchText } from '../../src/view/search.js';

const cards = [
  { id: '1', find: toSearchText(['Reaper', 'Two-Hand Axe']) },
  { id: '2', find: toSearchText(['Jack-o-Lantern', 'Off Hand']) },
];

test.each([
  ['twohand', ['1']],
  ['two-hand', ['1']],
  ['jackolantern', ['2']],
  ['offhand', []],
])('only a hyphen may be left out of a search: %s', (query, ids) => {
  expect(search(cards, query).flatMap((group) => group.cards.map(({ id }) => id))).toEqual(ids);
});

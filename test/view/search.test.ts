import { expect, test } from 'vitest';
import { search, toSearchText } from '../../src/view/search.js';

const cards = [
  { id: '1', find: toSearchText(['Reaper', 'Two-Hand Axe']) },
  { id: '2', find: toSearchText(['Jack-o-Lantern', 'Off Hand']) },
  { id: '3', find: toSearchText(['Dirk', 'Main Hand Dagger']) },
  { id: '4', find: toSearchText(['Orb', 'Held In Off-Hand']) },
  { id: '5', find: toSearchText(['Hands Off', 'Hand wash only']) },
];

test.each([
  ['twohand', ['1']],
  ['two-hand', ['1']],
  ['jackolantern', ['2']],
  ['offhand', ['2', '4']],
  ['mainhand', ['3']],
  ['handaxe', []],
])('a search may leave out a hyphen, and the space in a slot: %s', (query, ids) => {
  expect(search(cards, query).flatMap((group) => group.cards.map(({ id }) => id))).toEqual(ids);
});

import type { Item } from '../armory/item.js';
import { listsOf } from '../armory/item-lists.js';
import { project, toItemSource } from '../armory/to-item.js';
import { CSV_START, type CsvCell, toCsvRow } from '../tables/csv.js';
import type { Format } from '../view/format.js';

// So that a field which is added to the Item is a column too.
const EMPTY_ITEM: Item = { ...project({}), source: toItemSource({}) };
const COLUMNS = Object.keys(flatten(EMPTY_ITEM));

export const csv: Format<Item> = {
  start: CSV_START + toCsvRow(COLUMNS),
  each(item) {
    const cells = flatten(item);
    return toCsvRow(COLUMNS.map((column) => cells[column] ?? null));
  },
  end: '',
};

/** The keys are in the order of the columns. */
function flatten(item: Item): Record<string, CsvCell> {
  const { spells: _, itemSet, source, ...flat } = item;
  const { 'itemSet.items': pieces, 'itemSet.bonuses': bonuses, ...lists } = listsOf(item);
  const cells: Record<string, CsvCell> = {
    ...flat,
    ...lists,
    'itemSet.name': itemSet?.name ?? null,
    'itemSet.items': pieces,
    'itemSet.bonuses': bonuses,
  };
  for (const [key, value] of Object.entries(source ?? {})) cells[`source.${key}`] = value;
  return cells;
}

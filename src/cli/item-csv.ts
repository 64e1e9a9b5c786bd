import type { ItemTooltip } from '../../generated/types.js';
import { listsOf } from '../armory/item-lists.js';
import { project } from '../armory/to-item.js';
import { CSV_START, type CsvCell, toCsvRow } from '../tables/csv.js';
import type { Format } from '../view/format.js';

// So that a field which is added to the Item is a column too.
const COLUMNS = Object.keys(flatten({ itemSource: {} as ItemTooltip['itemSource'] }));

export const csv: Format<ItemTooltip> = {
  start: CSV_START + toCsvRow(COLUMNS),
  each(tooltip) {
    const cells = flatten(tooltip);
    return toCsvRow(COLUMNS.map((column) => cells[column] ?? null));
  },
  end: '',
};

/** The keys are in the order of the columns. */
function flatten(tooltip: Partial<ItemTooltip>): Record<string, CsvCell> {
  const item = project(tooltip);
  const { spells: _, itemSet, source, ...flat } = item;
  const { 'itemSet.items': pieces, 'itemSet.bonuses': bonuses, ...lists } = listsOf(item, tooltip);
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

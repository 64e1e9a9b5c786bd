import type { Item } from '../armory/item.js';
import { toItem } from '../armory/to-item.js';
import { BYTE_ORDER_MARK, toCsvRow } from '../tables/csv.js';
import type { Cell } from '../tables/rows.js';
import type { Format } from '../view/format.js';

const COLUMNS = Object.keys(flatten(toItem({ itemSource: {} })));

export const csv: Format<Item> = {
  start: BYTE_ORDER_MARK + toCsvRow(COLUMNS),
  each(item) {
    const cells = flatten(item);
    return toCsvRow(COLUMNS.map((column) => cells[column] ?? null));
  },
  end: '',
};

function flatten(item: Item): Record<string, Cell> {
  const { spells, itemSet, source, ...flat } = item;
  const bonuses = [...(itemSet?.bonuses ?? [])].flatMap(([pieces, text]) =>
    text.split('\n').map((line) => `${pieces}: ${line}`),
  );
  return {
    ...flat,
    sockets: join(item.sockets),
    allowedClasses: join(item.allowedClasses),
    spells: join(spells.map(({ trigger, desc }) => `${trigger}: ${desc ?? ''}`)),
    'itemSet.name': itemSet?.name ?? null,
    'itemSet.items': join(itemSet?.items ?? []),
    'itemSet.bonuses': join(bonuses),
    ...Object.fromEntries(Object.entries(source ?? {}).map(([key, value]) => [`source.${key}`, value])),
  };
}

function join(entries: string[]): string {
  return entries.map((entry) => entry.replace(/[\\|]/g, '\\$&')).join(' | ');
}

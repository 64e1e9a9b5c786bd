import type { ItemTooltip } from '../../generated/types.js';
import type { Item } from './item.js';
import { bonusesByPieces } from './to-item.js';

/** The names of the columns in which a spreadsheet has an item's lists. */
export const LIST_COLUMNS = ['sockets', 'allowedClasses', 'spells', 'itemSet.items', 'itemSet.bonuses'] as const;

/** Each list of an item as the text of one cell. Only its tooltip keeps apart the bonuses that share a number. */
export function listsOf(item: Item, tooltip: Partial<ItemTooltip>): Record<(typeof LIST_COLUMNS)[number], string> {
  const { sockets, allowedClasses, spells, itemSet } = item;
  const bonuses: string[] = [];
  for (const [pieces, texts] of bonusesByPieces(tooltip.setData?.setBonus ?? [])) {
    for (const text of texts) bonuses.push(`${pieces}: ${text}`);
  }
  return {
    sockets: toCell(sockets),
    allowedClasses: toCell(allowedClasses),
    spells: toCell(spells.map(({ trigger, desc }) => `${trigger}: ${desc ?? ''}`)),
    'itemSet.items': toCell(itemSet?.items ?? []),
    'itemSet.bonuses': toCell(bonuses),
  };
}

function toCell(entries: string[]): string {
  return entries.map((entry) => entry.replace(/[\\|]/g, '\\$&')).join(' | ');
}

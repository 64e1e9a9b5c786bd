import type { Item } from './item.js';

/** The names of the columns in which a spreadsheet has an item's lists. */
export const LIST_COLUMNS = ['sockets', 'allowedClasses', 'spells', 'itemSet.items', 'itemSet.bonuses'] as const;

/** Each list of an item as the text of one cell. */
export function listsOf({
  sockets,
  allowedClasses,
  spells,
  itemSet,
}: Item): Record<(typeof LIST_COLUMNS)[number], string> {
  const bonuses: string[] = [];
  for (const [pieces, text] of itemSet?.bonuses ?? []) {
    for (const line of text.split('\n')) bonuses.push(`${pieces}: ${line}`);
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

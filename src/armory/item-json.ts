import { describeArgument, kindOf } from '../issue/argument.js';
import type { Item, ItemSet } from './item.js';

/** An `Item` as `armory-item parse` prints it: plain data, with the set's bonuses as an object. */
export interface ItemJson extends Omit<Item, 'itemSet'> {
  itemSet: (Omit<ItemSet, 'bonuses'> & { bonuses: Record<string, string> }) | null;
}

/** Unlike `JSON.stringify` alone, this keeps the bonuses of an `Item` that `structuredClone` or a worker has copied. */
export function itemToJson(item: Item): ItemJson {
  assertItem(item, 'Map', 'an Item');
  const { itemSet } = item;
  return { ...item, itemSet: itemSet && { ...itemSet, bonuses: Object.fromEntries(itemSet.bonuses) } };
}

/** The `Item` of what `JSON.parse` gives. It does not check the other fields; `schema/item.schema.json` can. */
export function itemFromJson(json: ItemJson): Item {
  assertItem(json, 'Object', 'an ItemJson, as JSON.parse gives it');
  const { itemSet } = json;
  if (!itemSet) return { ...json, itemSet };
  const bonuses = new Map(Object.entries(itemSet.bonuses).map(([pieces, text]) => [Number(pieces), text]));
  return { ...json, itemSet: { ...itemSet, bonuses: withToJson(bonuses) } };
}

/** A hidden method instead of a subclass, so that it still equals a plain Map. */
export function withToJson(bonuses: Map<number, string>): Map<number, string> {
  return Object.defineProperty(bonuses, 'toJSON', { value: () => Object.fromEntries(bonuses) });
}

/** Spreading takes anything, and would lose the item or its bonuses without a word. */
function assertItem(item: Item | ItemJson, kindOfBonuses: string, expected: string): void {
  if (item?.itemSet === undefined) throw new TypeError(describeArgument('the argument', item, expected));
  if (item.itemSet === null || kindOf(item.itemSet.bonuses) === kindOfBonuses) return;
  throw new TypeError(describeArgument('itemSet.bonuses', item.itemSet.bonuses, `that of ${expected}`));
}

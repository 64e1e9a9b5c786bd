import type { InfoItem, ItemTooltip } from '../../generated/types.js';
import type { TypedObject } from '../decode/binding.js';
import { ORDER_KEY } from '../decode/order.js';
import { fold } from './fold.js';
import { INFO_PATH, TOOLTIP_PATH } from './paths.js';
import { type PageReading, wholeTree } from './read-page.js';
import { valuesAt } from './requested.js';

/** Which items are wanted. With both, an item must have one of the ids and match the name. */
export interface Filter {
  ids?: number[];
  /** Words that must all occur in the name, in any order. */
  name?: string;
}

/** What a filter asks of a tooltip or an item-info item. A user's schema may give each another shape. */
type Named = { [Key in keyof (Pick<ItemTooltip, 'id' | 'name'> | Pick<InfoItem, 'id' | 'name'>)]?: unknown };

/** Makes the test for a tooltip or an item of an item-info page. */
export function matching({ ids, name = '' }: Filter): (item: unknown) => boolean {
  const words = fold(name).split(/\s+/).filter(Boolean);
  return (value) => {
    const item = value as Named;
    if (ids && !ids.includes(plainValue(item.id) as number)) return false;
    const text = words.length > 0 ? fold(String(plainValue(item.name) ?? '')) : '';
    return words.every((word) => text.includes(word));
  };
}

/** The ids of a document's tooltips that pass a test, and if asked those of its item-info items. */
export function idsMatching(
  reading: PageReading,
  matches: (item: unknown) => boolean,
  withInfoItems = false,
): unknown[] {
  const infoItems = withInfoItems ? valuesAt(wholeTree(reading), INFO_PATH.slice(1)) : [];
  const items = [...reading.tooltips.map(({ value }) => value), ...infoItems] as Named[];
  return items.filter((item) => item !== null && matches(item)).map(({ id }) => plainValue(id));
}

/** A schema may have made a list of the element, or an object by giving it an attribute. */
function plainValue(field: unknown): unknown {
  if (Array.isArray(field)) return plainValue(field[0]);
  return (field as { value?: unknown } | null | undefined)?.value ?? field;
}

/** The page with only its sound and wanted items; nothing if it has none. */
export function wantedPart(reading: PageReading, filter: Filter | undefined): unknown {
  if (reading.kind === 'tooltip') {
    const sound = new Set(reading.tooltips.map(({ value }) => value));
    return keepOnly(reading.value, TOOLTIP_PATH.slice(1), (tooltip) => sound.has(tooltip));
  }
  return filter ? keepOnly(wholeTree(reading), INFO_PATH.slice(1), matching(filter)) : wholeTree(reading);
}

/** A copy with only those values at `path` that are wanted, whichever steps of it are lists; nothing if none is. */
function keepOnly(value: unknown, [key, ...rest]: string[], isWanted: (value: object) => boolean): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  if (key === undefined) return isWanted(value) ? value : undefined;
  const { [key]: inner, [ORDER_KEY]: order } = value as TypedObject;
  const entries = [inner].flat().map((entry) => keepOnly(entry, rest, isWanted));
  const kept = entries.filter((entry) => entry !== undefined);
  if (kept.length === 0) return undefined;
  const copy: TypedObject = { ...value, [key]: Array.isArray(inner) ? kept : kept[0] };
  if (Array.isArray(order)) copy[ORDER_KEY] = withoutDropped(order, key, entries);
  return copy;
}

/** An `$order` less those turns of `key` whose entries are gone. */
function withoutDropped(order: string[], key: string, entries: unknown[]): string[] {
  const kept: string[] = [];
  let nth = -1;
  for (const each of order) {
    if (each === key) nth++;
    if (each !== key || entries[nth] !== undefined) kept.push(each);
  }
  return kept;
}

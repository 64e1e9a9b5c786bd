import type { TypedObject } from './binding.js';

/** The keys of a parent's entries as they came in the XML. It is there only where lists by name would lose that. */
export const ORDER_KEY = '$order';

/** Whether entries come list after list, in the order in which `declared` has their keys. */
export function isInDeclaredOrder(keys: string[], declared: readonly string[]): boolean {
  return keys.every((key, at) => key === keys[at - 1] || declared.indexOf(key) > declared.indexOf(keys[at - 1] ?? ''));
}

/**
 * Visits each single value and each entry of a list: as `$order` has them, and otherwise key by key. A program may have
 * changed a list and left `$order` alone, so entries that it lacks come after it, and those that are gone are skipped.
 */
export function forEachInOrder(
  object: TypedObject,
  isList: (key: string) => boolean | undefined,
  visit: (key: string, value: unknown, at: number) => void,
): void {
  const order = (object[ORDER_KEY] ?? []) as string[];
  const visited = new Map<string, number>();

  function visitNext(key: string): boolean {
    const at = visited.get(key) ?? 0;
    const value = isList(key) ? (object[key] as unknown[] | undefined)?.[at] : at === 0 ? object[key] : undefined;
    if (value === undefined) return false;
    visited.set(key, at + 1);
    visit(key, value, at);
    return true;
  }

  const first = order.length > 0 && Object.keys(object).find((key) => order.includes(key));
  for (const key in object) {
    if (key === first) order.forEach(visitNext);
    if (key !== ORDER_KEY) while (visitNext(key));
  }
}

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

  function entryAt(key: string, at: number): unknown {
    if (isList(key)) return (object[key] as unknown[] | undefined)?.[at];
    return at === 0 ? object[key] : undefined;
  }

  function visitUpTo(key: string, end: number): void {
    for (let at = visited.get(key) ?? 0; at < end; at++) {
      const value = entryAt(key, at);
      if (value === undefined) return;
      visited.set(key, at + 1);
      visit(key, value, at);
    }
  }

  const firstOrdered = order.length > 0 ? Object.keys(object).find((key) => order.includes(key)) : undefined;
  for (const key in object) {
    if (key === firstOrdered) {
      for (const next of order) visitUpTo(next, (visited.get(next) ?? 0) + 1);
    }
    if (key !== ORDER_KEY) visitUpTo(key, Infinity);
  }
}

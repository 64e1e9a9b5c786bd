import type { Page } from '../../generated/types.js';
import { isError } from '../issue/issue.js';
import { type Filter, matching } from './filter.js';
import type { PageReading } from './read-page.js';
import { TOOLTIP_PATH } from './schema.js';

/** A document's typed tree, unless it has an error or no item. */
export function wholePage({ kind, value, faults }: PageReading): Page | undefined {
  return kind === 'no-item' || faults.some(isError) ? undefined : (value as Page);
}

/** The page with only its sound and wanted items; nothing if it has none. */
export function wantedPart(reading: PageReading, filter: Filter | undefined): Page | undefined {
  if (reading.kind === 'tooltip') {
    const sound = new Set<unknown>(reading.tooltips);
    return keepOnly(reading.value, TOOLTIP_PATH.slice(1), (tooltip) => sound.has(tooltip)) as Page;
  }
  return filter ? (keepOnly(wholePage(reading), ['itemInfo', 'item'], matching(filter)) as Page) : wholePage(reading);
}

/** A copy with only those values at `path` that are wanted, whichever steps of it are lists; nothing if none is. */
function keepOnly(value: unknown, path: string[], isWanted: (value: object) => boolean): unknown {
  if (Array.isArray(value)) {
    const kept = value.map((entry) => keepOnly(entry, path, isWanted)).filter((entry) => entry !== undefined);
    return kept.length > 0 ? kept : undefined;
  }
  if (typeof value !== 'object' || value === null) return undefined;
  const [key, ...rest] = path;
  if (key === undefined) return isWanted(value) ? value : undefined;
  const inner = keepOnly((value as Record<string, unknown>)[key], rest, isWanted);
  return inner === undefined ? undefined : { ...value, [key]: inner };
}

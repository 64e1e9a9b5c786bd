import type { Page } from '../../generated/types.js';
import { isError } from '../issue/issue.js';
import { type Filter, matching } from './filter.js';
import type { PageReading } from './read-page.js';

/** A document's typed tree, unless it has an error or no item. */
export function wholePage({ kind, value, faults }: PageReading): Page | undefined {
  return kind === 'no-item' || faults.some(isError) ? undefined : (value as Page);
}

/** The page with only its sound and wanted items; nothing if it has none. */
export function wantedPart(reading: PageReading, filter: Filter | undefined): Page | undefined {
  const { kind, tooltips } = reading;
  const page = reading.value as Page;
  if (kind === 'tooltip')
    return tooltips.length > 0 ? { ...page, itemTooltips: { ...page.itemTooltips, itemTooltip: tooltips } } : undefined;
  if (!filter) return wholePage(reading);
  const item = wholePage(reading)?.itemInfo?.item?.filter(matching(filter));
  return item?.length ? { ...page, itemInfo: { ...page.itemInfo, item } } : undefined;
}

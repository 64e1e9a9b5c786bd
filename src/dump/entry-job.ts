import type { ItemTooltip, Page } from '../../generated/types.js';
import { builtInTooltips, readPage } from '../armory/read-page.js';
import { ARMORY } from '../armory/schema.js';
import { isError, toIssue } from '../issue/issue.js';
import type { ReadOptions } from '../issue/options.js';
import type { Job } from './batch.js';
import type { DumpEntry } from './dump-entry.js';

/** An entry as it can cross threads, which the `Map` of an `Item` cannot do whole. */
export type PlainEntry = Omit<DumpEntry, 'items'> & { tooltips: ItemTooltip[] };

export function entryJob({ encoding, maxBytes, strict }: ReadOptions): Job<PlainEntry[]> {
  return {
    options: { encoding, maxBytes, outline: ARMORY.outline },
    digest: (documents) =>
      documents.map(({ file, document }) => {
        const reading = readPage(document, { strict });
        const { line, kind, value, faults } = reading;
        const tooltips = builtInTooltips(reading);
        const page = value === undefined || faults.some(isError) ? null : (value as Page);
        return { file, line, kind, tooltips, issues: faults.map((each) => toIssue({ ...each, file })), page };
      }),
  };
}

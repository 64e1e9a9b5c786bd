import type { DocumentKind } from '../decode/read-document.js';
import type { Result } from '../dump/batch.js';
import type { Listing } from '../dump/find-files.js';
import { isError } from '../xml/options.js';
import { counted } from './output.js';

/** The totals of a run, as `validate --format json` prints them. */
export interface Summary {
  files: number;
  skippedFiles: number;
  documents: number;
  documentsWithErrors: number;
  kinds: Record<DocumentKind, number>;
  items: number;
  errors: number;
  warnings: number;
}

const KIND_NAMES: Record<DocumentKind, [one: string, many?: string]> = {
  tooltip: ['tooltip page'],
  'item-info': ['item-info page'],
  'no-item': ['page with no item', 'pages with no item'],
  'other-page': ['other Armory page'],
  unknown: ['not recognised', 'not recognised'],
};

export function startSummary({ fileCount, skipped }: Listing): Summary {
  const kinds = { tooltip: 0, 'item-info': 0, 'no-item': 0, 'other-page': 0, unknown: 0 };
  return {
    files: fileCount,
    skippedFiles: skipped,
    documents: 0,
    documentsWithErrors: 0,
    kinds,
    items: 0,
    errors: 0,
    warnings: 0,
  };
}

export function addToSummary(summary: Summary, { line, kind, itemCount, findings }: Result): void {
  const errors = findings.filter(isError).length;
  summary.items += itemCount;
  summary.errors += errors;
  summary.warnings += findings.length - errors;
  // A path that could not be read is an error, but no document.
  if (line === 0) return;
  summary.documents++;
  summary.kinds[kind]++;
  if (errors > 0) summary.documentsWithErrors++;
}

export function formatSummary(summary: Summary): string {
  const { files, skippedFiles, documents, documentsWithErrors, items, errors, warnings } = summary;
  const kinds = Object.entries(summary.kinds)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => counted(count, ...KIND_NAMES[kind as DocumentKind]));
  const skipped =
    skippedFiles > 0 ? ` Skipped ${counted(skippedFiles, 'file')} (hidden, or not named .xml or .gz).` : '';
  const where = documentsWithErrors > 0 ? ` in ${counted(documentsWithErrors, 'document')}` : '';
  return (
    `${counted(files, 'file')}, ${counted(documents, 'document')}${kinds.length > 0 ? `: ${kinds.join(', ')}` : ''}.${skipped}\n` +
    `${counted(items, 'item')} without error; ${counted(errors, 'error')}${where}, ${counted(warnings, 'warning')}.\n`
  );
}

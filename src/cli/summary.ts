import type { DocumentKind, PageReading } from '../armory/read-page.js';
import type { FileCounts } from '../files/source.js';
import { isError } from '../issue/issue.js';
import { counted, printable } from '../issue/printable.js';

export interface DocumentCounts {
  documents: number;
  documentsWithErrors: number;
  kinds: Record<DocumentKind, number>;
  items: number;
  errors: number;
  warnings: number;
}

/** The totals of a run, as `validate --format json` prints them. */
export interface Summary extends DocumentCounts {
  files: number;
  skippedFiles: number;
  /** The first few, if any were skipped. */
  skippedNames?: string[];
  skippedLinks?: FileCounts['links'];
}

const KIND_NAMES: Record<DocumentKind, [one: string, many?: string]> = {
  tooltip: ['tooltip page'],
  'item-info': ['item-info page'],
  'no-item': ['page with no item', 'pages with no item'],
  'other-page': ['other Armory page'],
  unknown: ['not recognised', 'not recognised'],
};
const KINDS = Object.keys(KIND_NAMES) as DocumentKind[];

export function noCounts(): DocumentCounts {
  const kinds = { tooltip: 0, 'item-info': 0, 'no-item': 0, 'other-page': 0, unknown: 0 };
  return { documents: 0, documentsWithErrors: 0, kinds, items: 0, errors: 0, warnings: 0 };
}

export function countReading(counts: DocumentCounts, { line, kind, tooltips, faults }: PageReading): void {
  const errors = faults.filter(isError).length;
  counts.items += tooltips.length;
  counts.errors += errors;
  counts.warnings += faults.length - errors;
  // A path that could not be read is an error, but no document.
  if (line === 0) return;
  counts.documents++;
  counts.kinds[kind]++;
  if (errors > 0) counts.documentsWithErrors++;
}

export function addCounts(counts: DocumentCounts, more: DocumentCounts): void {
  for (const key of ['documents', 'documentsWithErrors', 'items', 'errors', 'warnings'] as const) {
    counts[key] += more[key];
  }
  for (const kind of KINDS) counts.kinds[kind] += more.kinds[kind];
}

export function toSummary({ files, skipped, skippedNames, links }: FileCounts, counts: DocumentCounts): Summary {
  return {
    files,
    skippedFiles: skipped,
    skippedNames: skipped > 0 ? skippedNames : undefined,
    skippedLinks: links.count > 0 ? links : undefined,
    ...counts,
  };
}

export function formatSummary(summary: Summary, { schema }: { schema?: string }): string {
  const isOwnSchema = schema !== undefined;
  return formatKinds(summary, isOwnSchema) + formatSkips(summary) + formatVerdict(summary, isOwnSchema);
}

function formatKinds({ files, documents, kinds }: Summary, isOwnSchema: boolean): string {
  const names: typeof KIND_NAMES = isOwnSchema ? { ...KIND_NAMES, 'other-page': ['other page'] } : KIND_NAMES;
  const present = KINDS.filter((kind) => kinds[kind] > 0).map((kind) => counted(kinds[kind], ...names[kind]));
  const byKind = present.length > 0 ? `: ${present.join(', ')}` : '';
  return `${counted(files, 'file')}, ${counted(documents, 'document')}${byKind}.\n`;
}

function formatSkips({
  skippedFiles,
  skippedNames = [],
  skippedLinks: links = { count: 0, names: [] },
}: Summary): string {
  const others = skippedNames.filter((name) => !links.names.includes(name));
  return (
    formatSkipped(skippedFiles - links.count, others, 'file', 'hidden or with no page at the start') +
    formatSkipped(links.count, links.names, 'link', 'since links in an archive are not followed')
  );
}

function formatSkipped(count: number, names: string[], what: string, reason: string): string {
  if (count === 0) return '';
  const examples = names.map(printable);
  if (count > names.length) examples.push('…');
  return `Skipped ${counted(count, what)}, ${reason}: ${examples.join(', ')}\n`;
}

function formatVerdict(summary: Summary, isOwnSchema: boolean): string {
  const { documents, documentsWithErrors, items, errors, warnings, kinds } = summary;
  // A user's schema need not be about items.
  const isAboutItems = !isOwnSchema || kinds.tooltip > 0;
  const sound = isAboutItems ? counted(items, 'item') : counted(documents - documentsWithErrors, 'document');
  const where = documentsWithErrors > 0 ? ` in ${counted(documentsWithErrors, 'document')}` : '';
  return `${sound} without error; ${counted(errors, 'error')}${where}, ${counted(warnings, 'warning')}.\n`;
}

/** The build knows by these words that its trial export got to the end. */
export function nothingToExport(wanted: 'item' | 'page'): string {
  return `There is no ${wanted} to export`;
}

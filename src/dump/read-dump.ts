import type { Page } from '../../generated/types.js';
import type { Item } from '../armory/item.js';
import type { DocumentKind } from '../armory/read-page.js';
import { toItem } from '../armory/to-item.js';
import type { Issue } from '../issue/issue.js';
import type { ReadOptions } from '../issue/options.js';
import { entryJob } from './entry-job.js';
import { runJob } from './run-job.js';

export interface DumpOptions extends ReadOptions {
  /** The most threads to use, the caller's included. By default one per core, up to four; a small dump uses one. */
  jobs?: number;
}

/** One document of a dump, or one path that gave none. */
export interface DumpEntry {
  file: string;
  /** The line of its root element; 0 where nothing was read. */
  line: number;
  kind: DocumentKind;
  /** Its items, without those in which there is an error. */
  items: Item[];
  issues: Issue[];
  /** Its whole typed tree; `null` where there is an error or the schema does not cover the page. */
  page: Page | null;
}

/**
 * Reads files, folders, archives and `-` for standard input, one document at a time and in a stable order.
 * Bad input never makes it throw: it comes as an entry with issues.
 */
export async function* readDump(paths: readonly string[], options: DumpOptions = {}): AsyncIterable<DumpEntry> {
  if (!Array.isArray(paths)) throw new TypeError(`the paths are ${typeof paths}; expected an array`);
  const { encoding, maxBytes, strict, jobs, onIssue } = options;
  const data = { encoding, maxBytes, strict };
  for await (const entries of runJob(paths, entryJob(data), {
    jobs,
    worker: { name: 'armory-item-worker.js', data },
  })) {
    for (const { file, line, kind, tooltips, issues, page } of entries) {
      for (const issue of issues) if (issue.severity === 'warning') onIssue?.(issue);
      yield { file, line, kind, items: tooltips.map(toItem), issues, page };
    }
  }
}

import type { Page } from '../../generated/types.js';
import type { DocumentKind } from '../decode/read-document.js';
import type { Item } from '../item/item.js';
import { toItem } from '../item/to-item.js';
import { type Issue, toIssue } from '../xml/issue.js';
import type { ReadOptions } from '../xml/options.js';
import { findFiles } from './find-files.js';
import { readResults } from './results.js';

export interface DumpOptions extends ReadOptions {
  /** The most threads to use, the caller's included. All cores by default; a small dump uses one. */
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
 * Reads files, folders, gzipped files and `-` for standard input, one document at a time and in a stable
 * order. Bad input never makes it throw: it comes as an entry with issues.
 */
export async function* readDump(paths: readonly string[], options: DumpOptions = {}): AsyncIterable<DumpEntry> {
  if (!Array.isArray(paths)) throw new TypeError(`the paths are ${typeof paths}; expected an array`);
  const { encoding, maxBytes, strict, jobs, onIssue } = options;
  for await (const results of readResults(
    findFiles(paths).inputs,
    { encoding, maxBytes, strict, keep: 'trees' },
    jobs,
  )) {
    for (const { file, line, kind, findings, tooltips = [], page = null } of results) {
      const issues = findings.map(toIssue);
      for (const issue of issues) if (issue.severity === 'warning') onIssue?.(issue);
      yield { file, line, kind, items: tooltips.map(toItem), issues, page };
    }
  }
}

import { project } from '../armory/to-item.js';
import { describeArgument, isXmlText } from '../issue/argument.js';
import type { ReadOptions } from '../issue/options.js';
import type { DumpEntry } from './dump-entry.js';
import { entryJob } from './entry-job.js';
import { runJob } from './run-job.js';

export interface DumpOptions extends ReadOptions {
  /** The most threads to use, the caller's included. By default one per core, up to four; a small dump uses one. */
  jobs?: number;
}

/**
 * Reads files, folders, archives and `-` for standard input, one document at a time and in a stable order.
 * Bad input never makes it throw: it comes as an entry with issues.
 */
export async function* readDump(paths: readonly string[], options: DumpOptions = {}): AsyncIterable<DumpEntry> {
  assertPaths(paths);
  const { encoding, maxBytes, strict, jobs, onIssue } = options;
  const data = { encoding, maxBytes, strict };
  const worker = { name: 'armory-item-worker.js', data };
  for await (const entries of runJob(paths, entryJob(data), { jobs, worker })) {
    for (const { file, line, kind, tooltips, issues, page } of entries) {
      for (const issue of issues) {
        if (issue.severity === 'warning') onIssue?.(issue);
      }
      yield { file, line, kind, items: tooltips.map(project), issues, page };
    }
  }
}

function assertPaths(paths: readonly string[]): void {
  if (!Array.isArray(paths)) throw new TypeError(describeArgument('the first argument', paths, 'an array of paths'));
  for (const path of paths) {
    if (typeof path !== 'string') throw new TypeError(describeArgument('a path', path, 'a string'));
    if (isXmlText(path)) throw new TypeError('a path is XML text; expected a name. decode takes the XML itself');
  }
}

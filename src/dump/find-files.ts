import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import { type Issue, issueWithoutPlace } from '../xml/issue.js';
import { readFailure } from '../xml/read-file.js';

export const STANDARD_INPUT = '-';

/** A file's name; a pipe, which can be read only once; or why a path gives nothing. */
export type Input = string | { stream: string } | { issue: Issue };

export interface Listing {
  inputs: Input[];
  fileCount: number;
  /** Entries of folders that were passed over for their names. */
  skipped: number;
  /** Whether one of the given paths names nothing to read. */
  hasEmptyPath: boolean;
}

// Download tools keep the query in the name: item-tooltip.xml?i=40503, with "@" or "%3F" where "?" is not allowed.
const DUMP_FILE = /\.xml($|[?@]|%3f)|\.gz$/i;

/** Lists what the paths name, in their order, and each folder depth-first by name. */
export function findFiles(paths: readonly string[]): Listing {
  const inputs: Input[] = [];
  let skipped = 0;
  let hasEmptyPath = false;

  function walk(folder: string, visited: Set<string>): void {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const prefix = folder.endsWith(sep) || folder.endsWith('/') ? folder : folder + sep;
    // Not by locale: the order must be the same on every machine.
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      const isWanted = DUMP_FILE.test(entry.name);
      let target: Dirent | Stats | undefined;
      try {
        target = entry.isSymbolicLink() ? statSync(path) : entry;
        // Hidden entries are such as .git, and the ._name.xml that macOS leaves beside each file.
        if (entry.name.startsWith('.')) skipped++;
        else if (isWanted && target.isFile()) inputs.push(path);
        else if (target.isDirectory()) walk(path, visited);
        else skipped++;
      } catch (error) {
        if (isWanted || target) inputs.push({ issue: readFailure(error, path) });
        else skipped++;
      }
    }
  }

  function add(path: string): Issue | undefined {
    const before = inputs.length;
    try {
      const stats = path === STANDARD_INPUT ? undefined : statSync(path);
      if (stats?.isDirectory()) walk(path, new Set());
      else inputs.push(stats?.isFile() ? path : { stream: path });
    } catch (error) {
      return readFailure(error, path);
    }
    if (inputs.length > before) return undefined;
    return { ...issueWithoutPlace('unreadable', 'this folder holds no .xml or .gz file'), file: path };
  }

  for (const path of paths) {
    const issue = add(path);
    if (!issue) continue;
    inputs.push({ issue });
    hasEmptyPath = true;
  }
  const fileCount = inputs.filter((input) => typeof input === 'string' || 'stream' in input).length;
  return { inputs, fileCount, skipped, hasEmptyPath };
}

import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { startsWithMarkup } from '../documents/packing.js';
import type { Outline } from '../documents/prolog.js';
import { fault } from '../issue/fault.js';
import type { InputOptions } from '../issue/options.js';
import { readFailure } from './failure.js';
import { isGzip, unpackStart } from './gzip.js';
import { append, forNode, nameOf, toPath } from './path.js';
import { openFile } from './random-access.js';
import { HEAD_LENGTH, isHidden, isWantedByContent, isWantedByName } from './selection.js';
import { type FileCounts, type Path, type Source, STANDARD_INPUT } from './source.js';
import { findZip } from './zip-end.js';

const NOTHING_TO_READ = 'this folder holds no .xml file, no archive, and no file that starts like a page';

export interface Selection extends InputOptions {
  outline: Outline;
}

/** Hears early of about how many files are coming. */
type Expect = (files: number) => void;

/** Lists what the paths name, in their order, and each folder depth-first by name. */
export function findFiles(
  paths: readonly string[],
  selection: Selection,
  fileCounts: FileCounts,
  expect: Expect,
): Source[] {
  const sources: Source[] = [];

  function walk(folder: Path, visited: Set<string>): void {
    const real = realPathOf(forNode(folder));
    if (visited.has(real)) return;
    visited.add(real);
    const prefix = /[/\\]$/.test(nameOf(folder)) ? folder : append(folder, sep);
    for (const entry of entriesOf(folder, expect)) {
      const name = typeof entry.name === 'string' ? entry.name : toPath(entry.name);
      const path = append(prefix, name);
      const file = nameOf(path);
      const isWanted = isWantedByName(nameOf(name));
      let isFolder = false;
      try {
        const target = entry.isSymbolicLink() ? statSync(forNode(path)) : entry;
        isFolder = target.isDirectory() && !isHidden(nameOf(name));
        if (isFolder) walk(path, visited);
        else if (!target.isFile() || !(isWanted ?? showsDocument(path, selection))) fileCounts.skip(file);
        else sources.push({ file, path, isRegular: true });
      } catch (error) {
        if (isWanted !== false || isFolder) sources.push({ file, fault: readFailure(error) });
        else fileCounts.skip(file);
      }
    }
  }

  expect(paths.length);
  for (const file of paths) {
    const before = sources.length;
    let failure = fault('unreadable', NOTHING_TO_READ);
    try {
      const stats = file === STANDARD_INPUT ? undefined : statSync(file);
      if (stats?.isDirectory()) walk(file, new Set());
      else sources.push({ file, path: file, isRegular: stats?.isFile() ?? false, isGiven: true });
    } catch (error) {
      failure = readFailure(error);
      if (file.includes('*')) failure.message += '. No shell has expanded the *; give the folder instead';
    }
    if (sources.length > before) continue;
    sources.push({ file, fault: failure });
    fileCounts.hasEmptyPath = true;
  }
  fileCounts.files += sources.filter((source) => 'path' in source).length;
  return sources;
}

/** Whether a file is a page or an archive by its content, or too damaged to tell. */
export function showsDocument(path: Path, { outline, encoding }: Selection): boolean {
  const file = openFile(forNode(path));
  try {
    const raw = file.read(0, 4 * HEAD_LENGTH);
    const { start: head, damage } = isGzip(raw) ? unpackStart(raw, HEAD_LENGTH) : { start: raw, damage: undefined };
    if (damage) return true;
    return isWantedByContent(head, outline, encoding) || (!startsWithMarkup(head) && findZip(file) !== undefined);
  } finally {
    file.close();
  }
}

/** The native call follows a link before it takes "..", as opening a file does, but fails on some of Windows' drives. */
function realPathOf(folder: string | Buffer): string {
  try {
    return realpathSync.native(folder, 'latin1');
  } catch {
    return realpathSync(folder, 'latin1');
  }
}

function entriesOf(folder: Path, expect: Expect): Dirent<string | Buffer>[] {
  const entries = typeof folder === 'string' ? readdirSync(folder, { withFileTypes: true }) : undefined;
  expect(entries?.length ?? 0);
  // Not by locale: the order must be the same on every machine.
  if (entries?.every(({ name }) => !name.includes('\ufffd'))) return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  const raw = readdirSync(forNode(folder), { withFileTypes: true, encoding: 'buffer' });
  return raw.sort((a, b) => Buffer.compare(a.name, b.name));
}

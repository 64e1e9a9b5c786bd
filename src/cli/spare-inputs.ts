import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { packingOf } from '../documents/packing.js';
import { findFiles, type Selection, showsDocument } from '../files/find-files.js';
import { forNode } from '../files/path.js';
import { openFile } from '../files/random-access.js';
import { HEAD_LENGTH, isWantedByName } from '../files/selection.js';
import { FileCounts, type Path, STANDARD_INPUT } from '../files/source.js';
import { Refusal } from '../issue/refusal.js';

export interface Inputs extends Selection {
  paths: readonly string[];
  schemaFiles: readonly string[];
}

const WAY_OUT = 'and --out never replaces such a file. Give --out a name of its own';

/** Throws a `Refusal` if writing to `out` would destroy a file that this run reads, or a part of a dump. */
export function spareInputs(out: string, inputs: Inputs): void {
  const target = statsOf(out);
  if (!target?.isFile()) return;
  if (filesOf(inputs).some((path) => isSameFile(target, statsOf(path)))) {
    throw new Refusal(`${out} is an input of this run, ${WAY_OUT}`);
  }
  // After "--out dump/*.xml", with the name forgotten, the first page is no input any more.
  if (looksLikeDump(out, inputs)) throw new Refusal(`${out} looks like a page or an archive, ${WAY_OUT}`);
}

function filesOf(inputs: Inputs): Path[] {
  const sources = findFiles(inputs.paths, inputs, new FileCounts(), () => {});
  const paths = sources.flatMap((source) => ('path' in source ? [source.path] : []));
  return [...paths, ...inputs.schemaFiles];
}

/** Nothing where they cannot be had. Whoever then opens the file says why. */
function statsOf(path: Path): BigIntStats | undefined {
  try {
    return path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(forNode(path), { bigint: true });
  } catch {
    return undefined;
  }
}

/** The size counts too, since some network drives give all files the same number. */
function isSameFile(one: BigIntStats, other: BigIntStats | undefined): boolean {
  return one.dev === other?.dev && one.ino === other.ino && one.size === other.size;
}

function looksLikeDump(path: string, selection: Selection): boolean {
  const isNamedSo = isWantedByName(basename(path)) === true;
  try {
    if (showsDocument(path, selection)) return true;
    // A page that is wrapped or broken is still packed or has tags, unlike an earlier output that was given such a name.
    const head = headOf(path);
    return packingOf(head) !== undefined || (isNamedSo && head.includes('</'));
  } catch {
    // A file that cannot be read can still be replaced, and has only its name to go by.
    return isNamedSo;
  }
}

function headOf(path: string): Buffer {
  const file = openFile(path);
  try {
    return file.read(0, HEAD_LENGTH);
  } finally {
    file.close();
  }
}

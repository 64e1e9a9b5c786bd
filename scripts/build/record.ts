import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { BUILD_RECORD, type BuildRecord, hasXsdChanged, readBuildRecord } from '../../src/cli/clone.js';
import { filesIn } from './folders.js';
import { DIST, GENERATED, SOURCES } from './parts.js';

// With the results among them, whatever befalls those is mended by the next run.
const HASHED = [...SOURCES, GENERATED, DIST];

export function writeRecord(folder: string, { xsd, imported }: Omit<BuildRecord, 'hash'>): void {
  const record: BuildRecord = { xsd, imported, hash: hashOf(folder, [...HASHED, ...imported]) };
  writeFileSync(join(folder, BUILD_RECORD), JSON.stringify(record));
}

export function isUpToDate(schema: string): boolean {
  const record = readBuildRecord();
  // The record of an older release has no such list.
  if (!record?.imported || Object.keys(record.xsd)[0] !== normalize(schema)) return false;
  return !hasXsdChanged(record) && record.hash === hashOf('.', [...HASHED, ...record.imported]);
}

/** Of the names and the contents of the files at these paths in a folder. */
export function hashOf(folder: string, paths: string[]): string {
  const hash = createHash('sha256');
  for (const file of filesIn(folder, paths)) {
    if (file === BUILD_RECORD) continue;
    const content = readFileSync(join(folder, file));
    hash.update(`${file} ${content.length}\n`);
    hash.update(content);
  }
  return hash.digest('hex');
}

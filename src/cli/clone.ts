import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageFile } from '../package-file.js';

/** What a clone's build notes of itself. The installed package has no such record. */
export interface BuildRecord {
  /** The text of each file of the XSD, the main one first. Comparing texts is quicker than loading `node:crypto`. */
  xsd: Record<string, string>;
  /** Of all other files that went into the build or came out of it. */
  hash: string;
}

export const BUILT_IN_SCHEMA = 'schema/armory.xsd';
export const BUILD_RECORD = 'dist/built-from.json';

export function readBuildRecord(): BuildRecord | undefined {
  try {
    return JSON.parse(readFileSync(packageFile(BUILD_RECORD), 'utf8'));
  } catch {
    return undefined;
  }
}

export function hasXsdChanged({ xsd }: BuildRecord): boolean {
  return Object.entries(xsd).some(([path, text]) => {
    const file = resolve(fileURLToPath(packageFile('.')), path);
    return !existsSync(file) || readFileSync(file, 'utf8') !== text;
  });
}

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageFile } from '../package-file.js';

/** What the command and the build know of a clone, as opposed to the installed package. */

/** What a build notes of itself. It is not packed. */
export interface BuildRecord {
  /**
   * The bytes of each file of the XSD, the main one first. Comparing them is quicker than loading `node:crypto`, and as
   * UTF-8 all letters of a code page would be the same U+FFFD.
   */
  xsd: Record<string, string>;
  /** The files that `src/` imports from other folders of the clone. */
  imported: string[];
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
  try {
    return Object.entries(xsd).some(([path, recorded]) => readFileSync(inPackage(path), 'latin1') !== recorded);
  } catch {
    return true;
  }
}

export function isCodegenForgotten(): boolean {
  const record = isClone() ? readBuildRecord() : undefined;
  return record !== undefined && hasXsdChanged(record);
}

/** Whether a file is the XSD that `npm run codegen` builds in. */
export function isSchemaOfClone(file: string): boolean {
  const own = packageFile(BUILT_IN_SCHEMA);
  return isClone() && existsSync(own) && realpathSync(file) === realpathSync(own);
}

function isClone(): boolean {
  return existsSync(packageFile('scripts/codegen.ts'));
}

/** For a path that the user chose, which may be absolute or hold a `#`, and so is no relative URL. */
function inPackage(path: string): string {
  return resolve(fileURLToPath(packageFile('.')), path);
}

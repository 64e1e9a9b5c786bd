import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { Globals, type ReadFile, withLocations } from '../codegen/xsd/globals.js';
import { withSchemaText } from './schema-files.js';

export interface CopiedFile {
  path: string;
  from: string;
  content: Uint8Array;
}

/** The files of a schema as they would stand in another folder, the main one first. */
export function copyOf(schemaFile: string, read: ReadFile, folder: string): CopiedFile[] {
  const { files } = new Globals(schemaFile, read);
  const paths = [...files.keys()];
  const home = dirname(schemaFile);
  const isInPlace = resolve(folder) === resolve(home);
  // A part from outside the schema's folder is brought along, so that nothing is written outside the new one.
  const isMoved = !isInPlace && paths.some((file) => isOutside(file, home) || isAbsolute(file) !== isAbsolute(home));

  function nameOf(file: string): string {
    if (isMoved && isOutside(file, home)) return `part-${paths.indexOf(file)}-${basename(file)}`;
    return relative(home, file);
  }

  function locationOf(included: string, including: string): string {
    const path = relative(dirname(nameOf(including)), nameOf(included));
    return encodeURI(path.replaceAll('\\', '/'));
  }

  return Array.from(files, ([from, old]) => {
    const text = isMoved ? withLocations(old, (included) => locationOf(included, from)) : old.text;
    const content = withSchemaText(read(from), old.text, text);
    return { path: join(folder, nameOf(from)), from, content: Buffer.from(content) };
  });
}

function isOutside(file: string, folder: string): boolean {
  const path = relative(folder, file);
  return /^\.\.[/\\]/.test(path) || isAbsolute(path);
}

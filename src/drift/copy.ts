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
  const files = [...new Globals(schemaFile, read).files];
  const home = dirname(schemaFile);
  // A part from outside the schema's folder is brought along, so that nothing is written outside the new one.
  const isOutside = (file: string): boolean =>
    /^\.\.[/\\]/.test(relative(home, file)) || isAbsolute(relative(home, file));
  const isMoved =
    resolve(folder) !== resolve(home) &&
    files.some(([file]) => isOutside(file) || isAbsolute(file) !== isAbsolute(home));
  const nameOf = (file: string): string =>
    isMoved && isOutside(file)
      ? `part-${files.findIndex(([other]) => other === file)}-${basename(file)}`
      : relative(home, file);
  return files.map(([from, old]) => {
    const locationOf = (included: string): string =>
      encodeURI(relative(dirname(nameOf(from)), nameOf(included)).replaceAll('\\', '/'));
    const content = withSchemaText(read(from), old.text, isMoved ? withLocations(old, locationOf) : old.text);
    return { path: join(folder, nameOf(from)), from, content: Buffer.from(content) };
  });
}

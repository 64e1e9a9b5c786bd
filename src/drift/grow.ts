import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { SchemaError } from '../codegen/xsd/construct.js';
import { type ReadFile, type SchemaFile, withLocations } from '../codegen/xsd/globals.js';
import { readSchema } from '../codegen/xsd/read-schema.js';
import { decodeFile } from '../documents/source-document.js';
import { Undeclarable } from './declaration.js';
import type { Proposal } from './drift.js';
import { insert } from './insert.js';

export interface Grown {
  /** The main file first. `from` is the file that each is a copy of. */
  files: { path: string; from: string; content: Uint8Array }[];
  unplaced: { name: string; type: string; reason: string }[];
}

/** A copy of a schema for `folder`, with each proposal that leaves it a schema that the generator takes. */
export function grow(schemaFile: string, read: ReadFile, proposals: Proposal[], folder: string): Grown {
  let changed = new Map<string, string>();
  const readWith = (texts: Map<string, string>) => (file: string) => texts.get(file) ?? read(file);
  const withSchemaText = (file: string, old: SchemaFile, text: string): Map<string, string> =>
    new Map(changed).set(
      file,
      toText(readWith(changed)(file)).replace(old.text, () => text),
    );

  let model = readSchema(schemaFile, read);
  const unplaced: Grown['unplaced'] = [];
  for (const proposal of proposals) {
    try {
      const [file, text] = insert(proposal, model);
      const tried = withSchemaText(file, model.globals.files.get(file) as SchemaFile, text);
      model = readSchema(schemaFile, readWith(tried));
      changed = tried;
    } catch (error) {
      if (!(error instanceof Undeclarable || error instanceof SchemaError)) throw error;
      const { name, type } = proposal.suggestion;
      const reason = error instanceof SchemaError ? `The schema would be refused: ${error.reason}` : error.message;
      unplaced.push({ name, type, reason });
    }
  }

  const files = [...model.globals.files];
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
  for (const [file, old] of isMoved ? files : []) {
    const locationOf = (included: string): string =>
      encodeURI(relative(dirname(nameOf(file)), nameOf(included)).replaceAll('\\', '/'));
    changed = withSchemaText(file, old, withLocations(old, locationOf));
  }
  return {
    files: files.map(([from]) => ({
      path: join(folder, nameOf(from)),
      from,
      content: Buffer.from(readWith(changed)(from)),
    })),
    unplaced,
  };
}

/** A file that is changed becomes UTF-8, which can hold any new name. */
function toText(content: string | Uint8Array): string {
  if (typeof content === 'string') return content;
  return decodeFile(content).replace(/(<\?xml\s[^>]*encoding\s*=\s*["'])(?!utf-8)[^"']+/i, '$1UTF-8');
}

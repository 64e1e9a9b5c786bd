import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Proposal } from '../drift/drift.js';
import { type Grown, grow } from '../drift/grow.js';
import { Refusal } from '../issue/refusal.js';
import { writeWhole } from './draft.js';

/** Writes the schema in use to `folder`, with the proposals in place. */
export function writeGrown(schema: string | undefined, folder: string, proposals: Proposal[]): Grown {
  const source = schema ?? fileURLToPath(new URL('../schema/armory.xsd', import.meta.url));
  const grown = grow(source, readFileSync, proposals, folder);
  const changed = grown.files.filter(({ path, content }) => !existsSync(path) || !readFileSync(path).equals(content));
  const foreign = changed.find(
    ({ path, from }) => existsSync(path) && !(schema && realpathSync(path) === realpathSync(from)),
  );
  if (foreign) {
    const wayOut = `to grow it, add --schema ${grown.files[0]?.path}; else choose another folder`;
    throw new Refusal(`${foreign.path} is there already and differs, so nothing was written; ${wayOut}`);
  }
  writeWhole(changed.map(({ path, content }) => [existsSync(path) ? realpathSync(path) : path, content]));
  return grown;
}

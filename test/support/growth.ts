import { readFileSync } from 'node:fs';
import { readPage } from '../../src/armory/read-page.js';
import { schemaFor } from '../../src/armory/schema.js';
import { Grower } from '../../src/cli/suggest/grower.js';
import { compile } from '../../src/codegen/generate.js';
import { split } from '../../src/documents/split.js';
import { tooltip } from './documents.js';
import { folderWith } from './files.js';
import { FIXED_SCHEMA } from './schemas.js';

const loaded = new Map();

/** A schema file that does not change, compiled once. */
export function load(file) {
  if (!loaded.has(file)) loaded.set(file, schemaFor(compile(file, readFileSync)));
  return loaded.get(file);
}

export const documentOf = (xml, { outline }) => [...split(xml, {}, outline)][0];

/** What `validate --suggest --write` reports for these documents, with the path of the new schema. */
export async function growFrom(documents, from = FIXED_SCHEMA) {
  const schema = load(from);
  const grower = new Grower({ schema: from, write: folderWith() });
  for (const xml of documents) {
    const document = documentOf(xml, schema);
    grower.add(readPage(document, { schema, strict: true }), { file: '', document });
  }
  const { outcome } = await grower.finish(true);
  return { ...outcome, schema: outcome.written.files[0] };
}

/** One growth for each content of a tooltip. */
export async function growInTurn(contents) {
  const rounds = [];
  for (const content of contents) rounds.push(await growFrom([tooltip(content)], rounds.at(-1)?.schema));
  return rounds;
}

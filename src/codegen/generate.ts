import { basename, extname } from 'node:path';
import type { SchemaCode } from '../decode/schema.js';
import { emitTable, toTable } from './emit/binding-table.js';
import { emitEntry } from './emit/entry.js';
import { emitJsonSchema } from './emit/json-schema.js';
import { emitNames } from './emit/names.js';
import { emitTypes } from './emit/types.js';
import { emitValidator, toValidatorCode } from './emit/validator.js';
import type { ReadFile } from './xsd/globals.js';
import { readSchema } from './xsd/read-schema.js';

const RUNTIME = 'armory-item/runtime';

export interface GenerateOptions {
  /** How the files import each other. */
  importExtension?: string;
  /** Only for this package's own schema, which has its own entry: where its types are, and its JSON Schema's root. */
  builtIn?: { runtime: string; root: string };
}

/** The text of each generated file, by name. It writes nothing. */
export function generate(
  schemaFile: string,
  read: ReadFile,
  { importExtension = 'js', builtIn }: GenerateOptions = {},
): Record<string, string> {
  const model = readSchema(schemaFile, read);
  const runtime = builtIn?.runtime ?? RUNTIME;
  const roots = model.roots.filter(({ name }) => !builtIn || name === builtIn.root);
  const stem = basename(schemaFile, extname(schemaFile));
  const files: Record<string, string> = {
    'types.ts': emitTypes(model),
    [`${stem}.schema.json`]: emitJsonSchema({ ...model, roots }),
    'validator.ts': emitValidator(model, runtime),
    'table.ts': emitTable(model, runtime),
  };
  if (builtIn) files['names.ts'] = emitNames(model);
  else files['index.ts'] = emitEntry(model, runtime, importExtension);
  return files;
}

/** The same table and validator, for a schema that is to be used at once. */
export function compile(schemaFile: string, read: ReadFile): SchemaCode {
  const model = readSchema(schemaFile, read);
  return { table: toTable(model), validatorCode: toValidatorCode(model) };
}

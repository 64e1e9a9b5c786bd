import { basename, extname } from 'node:path';
import type { SchemaCode } from '../decode/schema.js';
import { emitTable, toTable } from './emit/binding-table.js';
import { emitEntry } from './emit/entry.js';
import { emitJsonSchema } from './emit/json-schema.js';
import { emitTypes } from './emit/types.js';
import { emitValidator, toValidatorCode } from './emit/validator.js';
import type { ReadFile } from './xsd/globals.js';
import { readSchema } from './xsd/read-schema.js';

const RUNTIME = 'armory-item/runtime';

/**
 * The text of each generated file, by name. It writes nothing. This package's own schema names another
 * `runtime` to import types from, and has its own entry.
 */
export function generate(schemaFile: string, read: ReadFile, runtime: string = RUNTIME): Record<string, string> {
  const model = readSchema(schemaFile, read);
  return {
    'types.ts': emitTypes(model),
    [`${basename(schemaFile, extname(schemaFile))}.schema.json`]: emitJsonSchema(model),
    'validator.ts': emitValidator(model, runtime),
    'table.ts': emitTable(model, runtime),
    ...(runtime === RUNTIME && { 'index.ts': emitEntry(model, runtime) }),
  };
}

/** The same table and validator, for a schema that is to be used at once. */
export function compile(schemaFile: string, read: ReadFile): SchemaCode {
  const model = readSchema(schemaFile, read);
  return { table: toTable(model), validatorCode: toValidatorCode(model) };
}

import { basename, extname } from 'node:path';
import { emitJsonSchema } from './emit/json-schema.js';
import { emitTable } from './emit/table.js';
import { emitTypes } from './emit/types.js';
import { emitValidator, emitValidatorTypes } from './emit/validator.js';
import type { ReadFile } from './xsd/globals.js';
import { readSchema } from './xsd/read-schema.js';

/** The text of each generated file, by name. It writes nothing. */
export function generate(schemaFile: string, read: ReadFile): Record<string, string> {
  const model = readSchema(schemaFile, read);
  return {
    'types.ts': emitTypes(model),
    [`${basename(schemaFile, extname(schemaFile))}.schema.json`]: emitJsonSchema(model),
    'validator.js': emitValidator(model),
    'validator.d.ts': emitValidatorTypes(),
    'table.ts': emitTable(model),
  };
}

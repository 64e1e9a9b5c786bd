import { compile } from '../../src/codegen/generate.js';
import { createCodec } from '../../src/runtime.js';

export const schemaWith = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;

/** What `armory-item codegen` gives for a schema, without the files. */
export function codecFor(file, read) {
  const { table, validatorCode } = compile(file, read);
  return createCodec(table, new Function(validatorCode)());
}

import type { Model } from '../model.js';
import { BANNER } from './banner.js';
import { propertyName, spellValue } from './types.js';

/** The module that users import: `decode`, `validate` and `encode`, with the schema's types. */
export function emitEntry({ roots }: Model, runtime: string, extension: string): string {
  const documents = roots.map((root) => {
    const others = roots.filter((other) => other !== root).map(({ name }) => `; ${propertyName(name)}?: never`);
    // Naming the other roots lets a program write document.page without narrowing first, but grows as their square.
    return `\n  | { ${propertyName(root.name)}: ${spellValue(root, 'types.')}${others.length < 100 ? others.join('') : ''} }`;
  });
  const usesTypes = documents.some((document) => document.includes(': types.'));
  return `${BANNER}import { createCodec, type InputOptions, type Issue, type ReadOptions } from '${runtime}';
import { table } from './table.${extension}';
${usesTypes ? `import type * as types from './types.${extension}';\n` : ''}import { validators } from './validator.${extension}';

export { ArmoryError } from '${runtime}';
export type * from './types.${extension}';

/** One document: its typed tree, under the name of its root element. */
export type RootDocument =${documents.join('') || ' never'};

const codec = createCodec<RootDocument>(table, validators);

/** Reads one document. Throws an \`ArmoryError\` unless it can be read without doubt. */
export function decode(xml: string | Uint8Array | ArrayBuffer, options?: ReadOptions): RootDocument {
  return codec.decode(xml, options);
}

/** Every issue of every document in the input. Bad input never makes it throw. */
export function validate(xml: string | Uint8Array | ArrayBuffer, options?: InputOptions): Issue[] {
  return codec.validate(xml, options);
}

/** Writes a document as XML, to be saved as UTF-8. Throws an \`ArmoryError\` for an invalid tree. */
export function encode(document: RootDocument): string {
  return codec.encode(document);
}
`;
}

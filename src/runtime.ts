// For projects whose target is ES5, which is the default of TypeScript 5.
/// <reference lib="es2015" preserve="true" />

/** What generated decoders run on. It is for `armory-item codegen` to call, and needs nothing of Node. */

import { withRootsBarredFromSections } from './armory/outline.js';
import type { Table, Validators } from './decode/binding-table.js';
import { issuesOf, onlyReading } from './decode/read-input.js';
import { type Reading, readTypedTree } from './decode/read-typed-tree.js';
import { link } from './decode/schema.js';
import { split } from './documents/split.js';
import { encodeTree } from './encode/encode.js';
import { ArmoryError } from './issue/armory-error.js';
import { fault } from './issue/fault.js';
import type { Issue } from './issue/issue.js';
import { WITHOUT_READ_DUMP } from './issue/offers.js';
import type { InputOptions, ReadOptions } from './issue/options.js';

export type { Table, Validators } from './decode/binding-table.js';
export { ArmoryError } from './issue/armory-error.js';
export type { Issue, IssueCode } from './issue/issue.js';
export type { InputOptions, ReadOptions } from './issue/options.js';

/** `Document` is an object with one key: the root element's name. */
interface Codec<Document> {
  decode(xml: string | Uint8Array | ArrayBuffer, options?: ReadOptions): Document;
  validate(xml: string | Uint8Array | ArrayBuffer, options?: InputOptions): Issue[];
  encode(document: Document): string;
}

export function createCodec<Document>(table: Table, validators: Validators): Codec<Document> {
  const schema = link(table, validators);
  schema.outline = withRootsBarredFromSections(schema.outline, schema.roots);

  function* readTypedTrees(xml: string | Uint8Array | ArrayBuffer, options: ReadOptions): Generator<Reading> {
    for (const document of split(xml, options, schema.outline)) yield readTypedTree(document, schema, options.strict);
  }

  return {
    decode(xml, options = {}) {
      const { root, value } = onlyReading(readTypedTrees(xml, options), options, WITHOUT_READ_DUMP);
      return { [root?.name as string]: value } as Document;
    },
    validate: (xml, options = {}) => issuesOf(readTypedTrees(xml, { ...options, strict: true }), WITHOUT_READ_DUMP),
    encode(document) {
      const given = Object.entries(document ?? {}).filter(([, value]) => value !== undefined);
      const [name = '', tree] = given[0] ?? [];
      const root = given.length === 1 ? schema.roots.exactly(name) : undefined;
      if (root) return encodeTree(tree, root, schema);
      const names = schema.roots.all.map(({ name }) => name).join(', ');
      const message = `the document has the keys [${given.map(([key]) => key).join(', ')}]; expected exactly one of ${names}`;
      throw new ArmoryError([fault('wrong-document', message)]);
    },
  };
}

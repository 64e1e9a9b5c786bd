import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, generate } from '../codegen/generate.js';
import { SchemaError } from '../codegen/xsd/construct.js';
import type { SchemaCode } from '../decode/schema.js';
import type { Proposal } from '../drift/drift.js';
import { type Grown, grow } from '../drift/grow.js';
import { printable } from '../issue/printable.js';
import { writeWhole } from './draft.js';
import { write } from './output.js';
import { Refusal } from './refusal.js';

/** What the commands do with schema files. It loads the generator, so nothing imports it but on demand. */

const read = (file: string): Buffer => readFileSync(file);

function refusing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof SchemaError ? new Refusal(error.message) : error;
  }
}

export function compileFile(schema: string): SchemaCode {
  return refusing(() => compile(schema, read));
}

/** Writes what is out of date in `folder` or, with `check`, only names it. Gives the exit status. */
export async function writeGenerated(
  schema: string,
  folder: string,
  { check }: { check?: boolean },
  runtime?: string,
): Promise<number> {
  const stale = Object.entries(refusing(() => generate(schema, read, runtime)))
    .map(([name, text]): [string, string] => [join(folder, name), text])
    // Git may have changed the line ends.
    .filter(([file, text]) => !existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== text);
  if (check) {
    for (const [file] of stale)
      await write(process.stderr, `${printable(file)} is stale; run codegen again without --check\n`);
    return stale.length > 0 ? 1 : 0;
  }
  const foreign = stale.find(
    ([file]) => existsSync(file) && !/Generated from .*XSD.* Do not edit\./.test(readFileSync(file, 'utf8')),
  );
  if (foreign) throw new Refusal(`${foreign[0]} was not generated, and is left as it is; choose another --out`);
  writeWhole(stale);
  for (const [file] of stale) await write(process.stdout, `wrote ${printable(file)}\n`);
  return 0;
}

/** Writes the schema in use to `folder`, with the proposals in place. */
export function writeGrown(schema: string | undefined, folder: string, proposals: Proposal[]): Grown {
  const source = schema ?? fileURLToPath(new URL('../schema/armory.xsd', import.meta.url));
  const grown = refusing(() => grow(source, read, proposals, folder));
  const changed = grown.files.filter(({ path, content }) => !existsSync(path) || !read(path).equals(content));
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

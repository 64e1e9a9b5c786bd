import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type GenerateOptions, generate } from '../../codegen/generate.js';
import { printable } from '../../issue/printable.js';
import { Refusal } from '../../issue/refusal.js';
import { writeWhole } from '../draft.js';
import { write } from '../output.js';

export interface CodegenOptions extends GenerateOptions {
  out: string;
  /** Only name what is out of date. */
  check?: boolean;
}

/** Writes the generated files that are out of date, and gives the exit status. */
export async function codegen(schema: string, { out, check, ...options }: CodegenOptions): Promise<number> {
  const stale = staleAmong(generate(schema, readFileSync, options), out);
  if (check) {
    for (const [file] of stale) {
      await write(process.stderr, `${printable(file)} is stale; run codegen again without --check\n`);
    }
    return stale.length > 0 ? 1 : 0;
  }
  const [foreign] = stale.find(([file]) => isForeign(file)) ?? [];
  if (foreign) throw new Refusal(`${foreign} was not generated, and is left as it is; choose another --out`);
  writeWhole(stale);
  for (const [file] of stale) await write(process.stdout, `wrote ${printable(file)}\n`);
  if (stale.length === 0) await write(process.stdout, `${printable(`${out} is up to date with ${schema}`)}\n`);
  return 0;
}

/** Those of these texts, by name, that a folder does not have yet, each with its path. */
export function staleAmong(texts: Record<string, string>, folder: string): [file: string, text: string][] {
  const files = Object.entries(texts).map(([name, text]): [string, string] => [join(folder, name), text]);
  return files.filter(([file, text]) => textOf(file) !== text);
}

/** Git may have changed the line ends. */
function textOf(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
}

function isForeign(file: string): boolean {
  const text = textOf(file);
  return text !== undefined && !/Generated from .*XSD.* Do not edit\./.test(text);
}

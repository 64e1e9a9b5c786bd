import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Contender, command, describe, interleave, node, row } from './measure.js';

export const CLI: string = resolve('dist/cli.js');
export const CATALOGUE = 40_000;

/** Each benchmark makes its input from `documents`, in the scratch `folder`. */
export type Benchmark = (documents: string[], folder: string) => Promise<void>;

export function repeated(documents: string[], count: number): string[] {
  return Array.from({ length: count }, (_, at) => documents[at % documents.length] as string);
}

export const dump: Benchmark = async (documents, folder) => {
  const cwd = join(folder, 'dump');
  mkdirSync(cwd);
  const files = repeated(documents, CATALOGUE).map((xml, at) => {
    writeFileSync(join(cwd, `${at}.xml`), xml);
    return `${at}.xml`;
  });
  const hasXmllint = !spawnSync('xmllint', ['--version']).error;
  const xmllint = command('xmllint', ['--noout', '--schema', resolve('schema/armory.xsd'), ...files], { cwd });
  const ours = (...args: string[]): Contender => command(process.execPath, [CLI, ...args, '.'], { cwd });
  // Writing the new files back to disk would take a core from whichever contender came first.
  spawnSync('sync');
  const medians = await interleave<string>(9, {
    ...(hasXmllint && { 'xmllint --noout --schema': xmllint }),
    'armory-item validate': ours('validate'),
    'armory-item validate --jobs 1': ours('validate', '--jobs', '1'),
    'armory-item parse': ours('parse'),
    'armory-item export --out items.sqlite': ours('export', '--force', '--out', '../items.sqlite'),
    'armory-item export --out items.csv': ours('export', '--force', '--out', '../items.csv'),
  });
  const base = medians['xmllint --noout --schema'];
  console.log(
    `A dump of 40,000 files; ${base ? 'time ratio to xmllint' : "xmllint skipped: it is missing (Debian's libxml2-utils)"}`,
  );
  for (const [name, sample] of Object.entries(medians)) {
    row(name, describe(sample), base && sample.milliseconds / base.milliseconds);
  }
};

export const startUp: Benchmark = async ([xml = ''], folder) => {
  const file = join(folder, 'one.xml');
  const script = join(folder, 'empty.cjs');
  writeFileSync(file, xml);
  writeFileSync(script, '');
  const { empty, parse } = await interleave(31, { empty: node(script), parse: node(CLI, 'parse', file) });
  console.log('Start-up; time ratio');
  row('an empty Node process', `${empty.milliseconds.toFixed(0)} ms`);
  row('armory-item parse on one file', `${parse.milliseconds.toFixed(0)} ms`, parse.milliseconds / empty.milliseconds);
};

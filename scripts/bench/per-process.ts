import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { command, describe, interleave, node, row } from './measure.js';

const CLI = resolve('dist/cli.js');
const CATALOGUE = 40_000;

/** Each benchmark makes its input from `documents`, in the scratch `folder`. */
type Benchmark = (documents: string[], folder: string) => Promise<void>;

function repeated(documents: string[], count: number): string[] {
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
  const ours = (...args: string[]) => command(process.execPath, [CLI, ...args, '.'], { cwd });
  // Writing the new files back to disk would take a core from whichever contender came first.
  spawnSync('sync');
  const medians = await interleave<string>(9, {
    ...(hasXmllint && { 'xmllint --noout --schema': xmllint }),
    'armory-item validate': ours('validate'),
    'armory-item validate --jobs 1': ours('validate', '--jobs', '1'),
    'armory-item parse': ours('parse'),
  });
  const base = medians['xmllint --noout --schema'];
  console.log(
    `A dump of 40,000 files; ${base ? 'time ratio to xmllint' : "xmllint skipped: it is missing (Debian's libxml2-utils)"}`,
  );
  for (const [name, sample] of Object.entries(medians))
    row(name, describe(sample), base && sample.milliseconds / base.milliseconds);
};

export const stream: Benchmark = async (documents, folder) => {
  const [short, long] = [join(folder, 'short.xml'), join(folder, 'long.xml')];
  const text = repeated(documents, CATALOGUE).join('');
  writeFileSync(short, text);
  for (let copy = 0; copy < 10; copy++) appendFileSync(long, text);
  const { few, many } = await interleave(3, { few: node(CLI, 'validate', short), many: node(CLI, 'validate', long) });
  console.log('validate on one file of many documents; memory ratio');
  row('40,000 documents', describe(few));
  row('400,000 documents', describe(many), many.megabytes / few.megabytes);
};

export const page: Benchmark = async (documents, folder) => {
  const valid = documents.flatMap((xml) => /<itemTooltip>.*<\/itemTooltip>/s.exec(xml)?.[0] ?? []);
  const faulty = valid.map((xml) => xml.replace('<id>', '<luck>1</luck><id>x'));
  console.log('validate on one page of many tooltips; time ratio of 40,000 to 4,000');
  for (const [name, tooltips, status] of [
    ['valid', valid, 0],
    ['two issues in each', faulty, 1],
  ] as const) {
    const validate = (count: number) => {
      const file = join(folder, `page-${count}.xml`);
      writeFileSync(file, `<page><itemTooltips>${repeated(tooltips, count).join('\n')}</itemTooltips></page>`);
      return command(process.execPath, [CLI, 'validate', file], { status });
    };
    const { few, many } = await interleave(3, { few: validate(CATALOGUE / 10), many: validate(CATALOGUE) });
    row(`4,000 tooltips, ${name}`, describe(few));
    row(`40,000 tooltips, ${name}`, describe(many), many.milliseconds / few.milliseconds);
  }
};

export const limits: Benchmark = async (_, folder) => {
  console.log('validate past the limits');
  const inputs = {
    'a document of 256 MiB': `<page>${'x'.repeat(256 * 2 ** 20)}`,
    '10,000,000 levels': `<page>${'<a>'.repeat(1e7)}`,
  };
  for (const [name, xml] of Object.entries(inputs)) {
    const file = join(folder, 'past.xml');
    writeFileSync(file, xml);
    row(
      name,
      describe((await interleave(3, { run: command(process.execPath, [CLI, 'validate', file], { status: 1 }) })).run),
    );
  }
};

export const startUp: Benchmark = async ([xml = ''], folder) => {
  const [file, script] = [join(folder, 'one.xml'), join(folder, 'empty.cjs')];
  writeFileSync(file, xml);
  writeFileSync(script, '');
  const { empty, parse } = await interleave(31, { empty: node(script), parse: node(CLI, 'parse', file) });
  console.log('Start-up; time ratio');
  row('an empty Node process', `${empty.milliseconds.toFixed(0)} ms`);
  row('armory-item parse on one file', `${parse.milliseconds.toFixed(0)} ms`, parse.milliseconds / empty.milliseconds);
};

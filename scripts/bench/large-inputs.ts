import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { extract } from 'tar';
import { tarOf } from '../tar.js';
import { type Contender, command, describe, interleave, node, row } from './measure.js';
import { type Benchmark, CATALOGUE, CLI, repeated } from './per-process.js';

function tarGzOf(contents: string[]): Buffer {
  return gzipSync(tarOf(Object.fromEntries(contents.map((xml, at) => [`${at}.xml`, xml]))));
}

/** Runs a command on a file of 40,000 documents, and on one of ten times that. */
async function tenfold(
  title: string,
  make: (count: number) => Uint8Array,
  folder: string,
  args: string[],
): Promise<void> {
  const short = join(folder, 'short');
  const long = join(folder, 'long');
  writeFileSync(short, make(CATALOGUE));
  writeFileSync(long, make(10 * CATALOGUE));
  const { few, many } = await interleave(3, { few: node(CLI, ...args, short), many: node(CLI, ...args, long) });
  console.log(`${title}; memory ratio`);
  row('40,000', describe(few));
  row('400,000', describe(many), many.megabytes / few.megabytes);
}

export const stream: Benchmark = async (documents, folder) => {
  const text = (count: number): Buffer => Buffer.concat(repeated(documents, count).map((xml) => Buffer.from(xml)));
  await tenfold('validate on one file of many documents', text, folder, ['validate']);
  await tenfold('export of the same', text, folder, ['export', '--force', '--out', join(folder, 'items.sqlite')]);
};

export const archive: Benchmark = async (documents, folder) => {
  const pack = (count: number): Buffer => tarGzOf(repeated(documents, count));
  await tenfold('validate on a tar.gz of many entries', pack, folder, ['validate']);

  const file = join(process.env.ARMORY_CORPUS ?? '', 'clone-dump.tar.gz');
  if (!existsSync(file)) return;
  const cwd = join(folder, 'unpacked');
  mkdirSync(cwd);
  await extract({ file, cwd });
  const validate = (path: string): Contender => command(process.execPath, [CLI, 'validate', path], { status: 1 });
  const { unpacked, packed } = await interleave(9, { unpacked: validate(cwd), packed: validate(file) });
  console.log("validate on a clone's dump; time ratio");
  row('as a folder', describe(unpacked));
  row('as a tar.gz', describe(packed), packed.milliseconds / unpacked.milliseconds);
};

export const page: Benchmark = async (documents, folder) => {
  const valid = documents.flatMap((xml) => /<itemTooltip>.*<\/itemTooltip>/s.exec(xml)?.[0] ?? []);
  const faulty = valid.map((xml) => xml.replace('<id>', '<luck>1</luck><id>x'));
  const pageOf = (tooltips: string[]): string =>
    `<page><itemTooltips>${repeated(tooltips, CATALOGUE).join('\n')}</itemTooltips></page>`;
  console.log('validate on one page of 40,000 tooltips');
  await once('valid', pageOf(valid), folder, 0);
  await once('two issues in each', pageOf(faulty), folder, 1);
};

export const limits: Benchmark = async (_, folder) => {
  const tooltip = (content: string): string => `<itemTooltip><id>1</id>${content}</itemTooltip>`;
  const classes = (count: number): string => `<allowableClasses>${'<class>a</class>'.repeat(count)}</allowableClasses>`;
  console.log('validate past the limits');
  await once('a document of 256 MiB', `<page>${'x'.repeat(256 * 2 ** 20)}`, folder, 1);
  await once('10,000,000 levels', `<page>${'<a>'.repeat(1e7)}`, folder, 1);
  await once('15,000,000 elements', tooltip('<x/>'.repeat(15e6)), folder, 1);
  await once('2,990,000 issues', tooltip(`<socketData>${'<socket/>'.repeat(2_990_000)}</socketData>`), folder, 1);
  console.log('validate just within the limits');
  await once(
    '2,990,000 elements, 299,000 of them with an issue',
    tooltip('<x/>'.repeat(299_000) + classes(2_691_000)),
    folder,
    1,
  );
  await once('one text of 60 MB', tooltip(`<name>${'ab '.repeat(2e7)}</name>`), folder, 0);
  await once('60 MB of line ends', tooltip('\n'.repeat(6e7)), folder, 0);
  await once('the same under a note', `note\n${tooltip('\n'.repeat(6e7))}`, folder, 1);
  await once(
    'a tar.gz of 50 files, each of 6,800 tiny documents',
    tarGzOf(repeated([tooltip('').repeat(6800)], 50)),
    folder,
    0,
  );
  await once('1,490,000 tooltips', `<itemTooltips>${tooltip('').repeat(1_490_000)}</itemTooltips>`, folder, 0);
};

async function once(name: string, xml: string | Uint8Array, folder: string, status: number): Promise<void> {
  const file = join(folder, 'one.xml');
  writeFileSync(file, xml);
  row(
    name,
    describe((await interleave(3, { run: command(process.execPath, [CLI, 'validate', file], { status }) })).run),
  );
}

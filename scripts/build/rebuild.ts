import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../src/cli/draft.js';
import { Refusal } from '../../src/issue/refusal.js';
import { explainMisfit } from './explain-misfit.js';
import { replaceDist } from './replace-dist.js';
import { typeErrors } from './type-errors.js';

export const GENERATED = 'generated';

type Files = [path: string, text: string][];

/** Has `generate` rewrite `generated/`, and builds `dist/` from that. If either fails, both stay as they were. */
export async function rebuild(generate: () => Promise<unknown>): Promise<void> {
  const before = readGenerated();
  try {
    await generate();
    const errors = typeErrors();
    const edit = { before: typesIn(before), after: typesIn(readGenerated()) };
    if (errors.length > 0) throw new Refusal(explainMisfit(errors, edit));
    await replaceDist(tryExport);
  } catch (error) {
    writeWhole(before);
    const kept = existsSync('dist') ? 'generated/ and dist/ are' : 'generated/ is';
    throw new Refusal(`Nothing was built: ${kept} still of the old schema.\n${(error as Error).message}`);
  }
}

function readGenerated(): Files {
  const names = existsSync(GENERATED) ? readdirSync(GENERATED).filter((name) => /\.(ts|json)$/.test(name)) : [];
  return names.map((name) => join(GENERATED, name)).map((path) => [path, readFileSync(path, 'utf8')]);
}

function typesIn(files: Files): string {
  const types = files.filter(([path]) => /(types|names)\.ts$/.test(path));
  return types.map(([, text]) => text).join('');
}

/** The tables ask more of a schema than types can say: tooltips in a list of their own, and at most 2,000 columns. */
function tryExport(build: string): void {
  const args = [join(build, 'cli.js'), 'export', '-', '--out', join(build, 'trial.csv')];
  // A page without an item sets up every table, and writes no file.
  const { stderr } = spawnSync(process.execPath, args, { input: '<page/>', encoding: 'utf8' });
  if (stderr.includes('There is no item to export')) return;
  const wayOut = 'Either undo that edit of the XSD, or change src/armory/schema.ts and src/tables to take it.';
  throw new Refusal(`With this XSD, export would fail: ${stderr.trim()}\n${wayOut}`);
}

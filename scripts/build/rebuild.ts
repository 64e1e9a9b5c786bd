import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asRecorded, type BuildRecord } from '../../src/cli/clone.js';
import { staleAmong } from '../../src/cli/commands/codegen.js';
import { writeWhole } from '../../src/cli/draft.js';
import { nothingToExport } from '../../src/cli/summary.js';
import { generate } from '../../src/codegen/generate.js';
import { Refusal } from '../../src/issue/refusal.js';
import { bundle } from './bundle.js';
import { explainMisfit } from './explain-misfit.js';
import { copy, filesIn } from './folders.js';
import { AS_BUILT_IN, GENERATED, SOURCES } from './parts.js';
import { writeRecord } from './record.js';
import { typeErrors } from './tsc.js';

export interface BuildOptions {
  /** Refuse where `generated/` would have to change. */
  keepGenerated?: boolean;
}

/** Fills the empty folder `draft` with the sources and what they give. Gives the generated files that changed. */
export async function rebuild(draft: string, schema: string, { keepGenerated }: BuildOptions): Promise<string[]> {
  const xsd: BuildRecord['xsd'] = {};
  const readAndNote = (file: string): Buffer => {
    const content = readFileSync(file);
    xsd[file] = asRecorded(content);
    return content;
  };
  const stale = staleAmong(generate(schema, readAndNote, { builtIn: AS_BUILT_IN }), GENERATED);
  const changed = stale.map(([file]) => file);
  if (keepGenerated && changed.length > 0) throw new Refusal(`${changed[0]} is stale; run npm run codegen`);

  copy([...SOURCES, GENERATED], '.', draft);
  writeWhole(stale.map(([file, text]) => [join(draft, file), text]));
  const errors = await typeErrors(draft);
  if (errors.length > 0) throw new Refusal(explainMisfit(errors, { before: typesIn('.'), after: typesIn(draft) }));
  await bundle(draft);
  tryExport(draft);
  writeRecord(draft, xsd);
  return changed;
}

function typesIn(project: string): string {
  const files = filesIn(project, [`${GENERATED}/names.ts`, `${GENERATED}/types.ts`]);
  return files.map((file) => readFileSync(join(project, file), 'utf8')).join('');
}

/** The tables ask more of a schema than types can say: tooltips in a list of their own, and at most 2,000 columns. */
function tryExport(draft: string): void {
  const args = ['dist/cli.js', 'export', '-', '--out', 'trial.csv'];
  // A page without an item sets up every table, and writes no file.
  const { stderr, signal } = spawnSync(process.execPath, args, { cwd: draft, input: '<page/>', encoding: 'utf8' });
  if (signal) throw new Refusal('The build was interrupted.');
  if (stderr.includes(nothingToExport('item'))) return;
  const wayOut = 'Either undo that edit of the XSD, or change src/armory/schema.ts and src/tables to take it.';
  throw new Refusal(`With this XSD, export would fail: ${stderr.trim()}\n${wayOut}`);
}

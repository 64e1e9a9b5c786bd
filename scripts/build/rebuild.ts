import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildRecord, isSchemaOfClone } from '../../src/cli/clone.js';
import { staleAmong } from '../../src/cli/commands/codegen.js';
import { writeWhole } from '../../src/cli/draft.js';
import { nothingToExport } from '../../src/cli/summary.js';
import { generate } from '../../src/codegen/generate.js';
import { Refusal } from '../../src/issue/refusal.js';
import { bundle } from './bundle.js';
import { type Edit, explainMisfit } from './explain-misfit.js';
import { copy, filesIn } from './folders.js';
import { AS_BUILT_IN, GENERATED, SOURCES } from './parts.js';
import { writeRecord } from './record.js';
import { errorsIn, importedFiles, tsc } from './tsc.js';

export interface BuildOptions {
  /** Refuse where `generated/` would have to change. */
  keepGenerated?: boolean;
}

const COMMENT = /^ *(\/\/.*|\/\*\*[\s\S]*?\*\/)/gm;
const IF_XSD_BREAKS_EXPORT = `This run also changes what the XSD gives. If that is the cause:
Either undo that edit of the XSD, or change src/armory/schema.ts and src/tables to take it.`;

/** Fills the empty folder `draft` with the sources and what they give. Gives the generated files that changed. */
export async function rebuild(draft: string, schema: string, { keepGenerated }: BuildOptions): Promise<string[]> {
  const xsd: BuildRecord['xsd'] = {};
  const readAndNote = (file: string): Buffer => {
    const content = readFileSync(file);
    xsd[file] = content.toString('latin1');
    return content;
  };
  const stale = staleAmong(generate(schema, readAndNote, { builtIn: AS_BUILT_IN }), GENERATED);
  const changed = stale.map(([file]) => file);
  if (keepGenerated && changed.length > 0) throw new Refusal(`${changed[0]} is stale; run npm run codegen`);

  const imported = await importedFiles();
  copy([...SOURCES, GENERATED, ...imported], '.', draft);
  writeWhole(stale.map(([file, text]) => [join(draft, file), text]));
  try {
    await checkTypes(draft);
    await bundle(draft);
    tryExport(draft);
  } catch (failure) {
    if (!(failure instanceof Refusal) || isSchemaOfClone(schema)) throw failure;
    const command = `npm run codegen -- --schema "${schema}" --out my-decoder`;
    throw new Refusal(
      `${failure.message}\nThis run rebuilds the library itself. For a separate decoder, run: ${command}`,
    );
  }
  writeRecord(draft, { xsd, imported });
  return changed;
}

async function checkTypes(draft: string): Promise<void> {
  try {
    await tsc(draft);
  } catch (failure) {
    const { message } = failure as Error;
    const errors = errorsIn(message);
    const edit = editOfTypes(draft);
    if (errors.length === 0 || !edit) throw failure;
    throw new Refusal(`${message}\n${explainMisfit(errors, edit)}`);
  }
}

/** Nothing unless this run is known to change the generated types. Only then may a failure be the XSD's. */
function editOfTypes(draft: string): Edit | undefined {
  const before = typesIn('.');
  const after = typesIn(draft);
  return before === '' || before === after ? undefined : { before, after };
}

/** Without their comments, which break no code. Empty where there is no `generated/`. */
function typesIn(project: string): string {
  const files = filesIn(project, [`${GENERATED}/names.ts`, `${GENERATED}/types.ts`]);
  const text = files.map((file) => readFileSync(join(project, file), 'utf8')).join('');
  return text.replace(COMMENT, '').replace(/\s+/g, ' ');
}

/** The tables ask more of a schema than types can say: tooltips in a list of their own, and at most 2,000 columns. */
function tryExport(draft: string): void {
  const args = ['dist/cli.js', 'export', '-', '--out', 'trial.csv'];
  // A page without an item sets up every table, and writes no file.
  const { stderr } = spawnSync(process.execPath, args, { cwd: draft, input: '<page/>', encoding: 'utf8' });
  if (stderr.includes(nothingToExport('item'))) return;
  const found = `In the new build, export would fail: ${stderr.trim()}`;
  throw new Refusal(editOfTypes(draft) ? `${found}\n${IF_XSD_BREAKS_EXPORT}` : found);
}

import { readFileSync } from 'node:fs';
import type { Filter } from '../armory/filter.js';
import { schemaFor } from '../armory/schema.js';
import type { SchemaCode } from '../decode/schema.js';
import { asOutOfDate } from '../decode/unknown-name.js';
import { runJob } from '../dump/run-job.js';
import { FileCounts } from '../files/source.js';
import { counted, quote } from '../issue/printable.js';
import { Refusal } from '../issue/refusal.js';
import type { Request } from './arguments.js';
import { isCodegenForgotten } from './clone.js';
import type { Printed, Task } from './command.js';
import { commandFor } from './command-for.js';
import { jobFor } from './job.js';
import { ClosedPipe, write, writeMessage } from './output.js';
import { Progress } from './progress.js';
import { spareInputs } from './spare-inputs.js';
import { addCounts, noCounts, toSummary } from './summary.js';

const RUN_CODEGEN = 'The XSD has changed since the build; run npm run codegen';

/** Runs a command that reads a dump, and gives its exit status. */
export async function run(request: Request): Promise<number> {
  const { paths } = request;
  const { isTTY, columns }: Task['screen'] = request.out === undefined ? process.stdout : {};
  const { schemaCode, schemaFiles } = await compileSchema(request.schema);
  const task: Task = { ...request, schemaCode, screen: { isTTY, columns } };
  const schema = schemaFor(schemaCode);
  const command = await commandFor(task, schema);
  if (task.filter && !command.forItems && !schema.isArmory) {
    throw new Refusal(`${task.schema} has no tooltips like those of the built-in schema; leave out --id and --name`);
  }
  if (task.out !== undefined) {
    spareInputs(task.out, { paths, schemaFiles, outline: schema.outline, encoding: task.encoding });
  }
  const isOutOfDate = task.schema === undefined && isCodegenForgotten();
  if (isOutOfDate) await writeMessage(`${RUN_CODEGEN}. Until then, the old schema is used.\n`);
  const report = await command.startReport();
  const fileCounts = new FileCounts();
  const counts = noCounts();
  const progress = new Progress();
  let foundNothing = false;

  async function print({ out = '', err = '' }: Printed): Promise<void> {
    if (err || (out && isTTY)) progress.clear();
    for (const text of [out].flat()) await write(process.stdout, text);
    await writeMessage(err);
  }

  try {
    await print({ out: report.start });
    let files = 0;
    const found = new Set<unknown>();
    const threading = { jobs: command.jobs ?? task.jobs, worker: { name: 'cli-worker.js', data: task } };
    for await (const digest of runJob(paths, jobFor(task, schema, command), threading, fileCounts)) {
      addCounts(counts, digest.counts);
      files += digest.files;
      for (const id of digest.found) found.add(id);
      const faults = isOutOfDate ? digest.faults.map((fault) => asOutOfDate(fault, RUN_CODEGEN)) : digest.faults;
      await print(await report.add(digest.parts, faults));
      if (faults.some((fault) => fault.spoilsEarlierItems)) assertNothingIsKept(task);
      progress.update(counts.documents, fileCounts.hasStreams ? undefined : files / fileCounts.files);
    }
    if (task.filter) await print({ err: describeMisses(task.filter, found) });
    const last = await report.finish(toSummary(fileCounts, counts));
    foundNothing = last.foundNothing ?? false;
    await print(last);
    if (last.failure) throw last.failure;
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  } finally {
    progress.clear();
    report.close?.();
  }
  const { maxWarnings = Infinity } = task;
  const hasTooManyWarnings = counts.warnings > maxWarnings;
  if (hasTooManyWarnings) {
    await writeMessage(
      `Too many warnings: ${counted(counts.warnings, 'warning')}, and --max-warnings is ${maxWarnings}.\n`,
    );
  }
  if (fileCounts.hasEmptyPath) return 2;
  return counts.errors > 0 || foundNothing || hasTooManyWarnings ? 1 : 0;
}

function assertNothingIsKept({ out, write }: Task): void {
  const target = out ?? write;
  if (target === undefined) return;
  const wayOut = 'Get a sound copy, or give the gzip data as a file of its own, whose sound members, if any, are read';
  throw new Error(`${target} was not written, since items that were read may be altered. ${wayOut}`);
}

/** The generator, ajv and libxml2 are loaded only for a schema of the user's. */
async function compileSchema(file: string | undefined): Promise<{ schemaCode?: SchemaCode; schemaFiles: string[] }> {
  const schemaFiles: string[] = [];
  if (file === undefined) return { schemaFiles };
  const { compile } = await import('../codegen/generate.js');
  const schemaCode = compile(file, (path) => {
    schemaFiles.push(path);
    return readFileSync(path);
  });
  return { schemaCode, schemaFiles };
}

function describeMisses({ ids, name }: Filter, found: Set<unknown>): string {
  const missing = ids && [...new Set(ids)].filter((id) => !found.has(id));
  if (missing ? missing.length === 0 : found.size > 0) return '';
  const options: string[] = [];
  if (missing) options.push(`--id ${missing.join(', ')}`);
  if (name) options.push(`--name ${quote(name)}`);
  return `No item matches ${options.join(' and ')}.\n`;
}

import { schemaFor } from '../armory/schema.js';
import { runJob } from '../dump/run-job.js';
import { Tally } from '../files/source.js';
import type { Request } from './arguments.js';
import { itemReport } from './item-report.js';
import { ClosedPipe, write } from './output.js';
import { Progress } from './progress.js';
import { Refusal } from './refusal.js';
import type { Printed, Report } from './report.js';
import { addCounts, noCounts, toSummary } from './summary.js';
import { jobFor, type Task, wantsCsv } from './task.js';
import { validationReport } from './validation-report.js';

/** Runs a command that reads a dump, and gives its exit status. */
export async function run({ paths, ...request }: Request): Promise<number> {
  const { isTTY, columns } = process.stdout;
  // The generator, ajv and libxml2 are loaded only for a schema of the user's.
  const schemaCode =
    request.schema === undefined ? undefined : (await import('./schema-files.js')).compileFile(request.schema);
  const task: Task = { ...request, schemaCode, screen: { isTTY, columns } };
  if (schemaCode) refuseItemless(task);
  const job = await jobFor(task);
  const report = await reportFor(task);
  const [tally, counts, progress] = [new Tally(), noCounts(), new Progress()];
  let foundNothing = false;

  async function print({ out = '', err = '' }: Printed): Promise<void> {
    if (err || (out && isTTY)) progress.clear();
    for (const text of [out].flat()) await write(process.stdout, text);
    // The output is still wanted when only the reader of the messages has gone.
    if (err) await write(process.stderr, err).catch(() => {});
  }

  try {
    await print({ out: report.start });
    let files = 0;
    for await (const digest of runJob(
      paths,
      job,
      { jobs: task.jobs, worker: { name: 'cli-worker.js', data: task } },
      tally,
    )) {
      addCounts(counts, digest.counts);
      files += digest.files;
      await print(await report.add(digest));
      progress.update(counts.documents, tally.hasStreams ? undefined : files / tally.files);
    }
    const last = await report.finish(toSummary(tally, counts));
    foundNothing = last.foundNothing ?? false;
    await print(last);
    if (last.failure) throw last.failure;
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  } finally {
    progress.clear();
    report.close?.();
  }
  if (tally.hasEmptyPath) return 2;
  return counts.errors > 0 || foundNothing ? 1 : 0;
}

async function reportFor(task: Task): Promise<Report> {
  if (task.command === 'validate') return validationReport(task);
  return task.command === 'export' ? (await import('./export-report.js')).exportReport(task) : itemReport(task);
}

function refuseItemless(task: Task): void {
  const { command, full, filter, schema, schemaCode } = task;
  const { hasTooltips, hasItems } = schemaFor(schemaCode);
  const givesItems = command === 'parse' && !full;
  if (givesItems && !hasTooltips) {
    throw new Refusal(
      `${schema} cannot give Items: it has no place for a requested itemTooltip. parse --full prints its typed trees`,
    );
  }
  if (!givesItems && !hasItems && (filter || wantsCsv(task))) {
    const found = `${schema} cannot give the table of items, since its tooltips are not shaped like those of the built-in schema`;
    throw new Refusal(`${found}; ${filter ? 'leave out --id and --name' : 'export to .sqlite for its own tables'}`);
  }
}

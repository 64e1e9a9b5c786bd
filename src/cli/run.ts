import { findFiles } from '../dump/find-files.js';
import { readResults } from '../dump/results.js';
import { toItem } from '../item/to-item.js';
import type { Request } from './arguments.js';
import { csv } from './csv.js';
import { jsonArray, jsonLines } from './format.js';
import { itemReport } from './item-report.js';
import { ClosedPipe, write } from './output.js';
import { Progress } from './progress.js';
import type { Printed, Report } from './report.js';
import { addToSummary, startSummary } from './summary.js';
import { validationReport } from './validation-report.js';

/** Runs a command and gives its exit status. */
export async function run(request: Request): Promise<number> {
  const { paths, encoding, maxBytes, jobs } = request;
  const report = await chooseReport(request);
  const listing = findFiles(paths);
  const summary = startSummary(listing);
  const progress = new Progress(listing.fileCount);
  let foundNothing = false;

  async function print({ out = '', err = '' }: Printed): Promise<void> {
    if (err || (out && process.stdout.isTTY)) progress.clear();
    await write(process.stdout, out);
    // The output is still wanted when only the reader of the messages has gone.
    if (err) await write(process.stderr, err).catch(() => {});
  }

  try {
    await print({ out: report.start });
    let files = 0;
    let lastFile: string | undefined;
    for await (const results of readResults(listing.inputs, { ...report.settings, encoding, maxBytes }, jobs)) {
      for (const result of results) {
        addToSummary(summary, result);
        if (result.file !== lastFile) files++;
        lastFile = result.file;
      }
      await print(await report.add(results));
      progress.update(files, summary.documents);
    }
    const last = report.finish(summary);
    foundNothing = last.foundNothing ?? false;
    await print(last);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  } finally {
    progress.clear();
  }
  if (listing.hasEmptyPath) return 2;
  return summary.errors > 0 || foundNothing ? 1 : 0;
}

async function chooseReport({ command, format, full, strict, html, suggest = false }: Request): Promise<Report> {
  if (command === 'validate') return validationReport(format === 'json', suggest);
  if (command === 'show') {
    // Loaded only here, since measuring text takes large tables.
    const view = html
      ? (await import('./tooltip/html.js')).html
      : (await import('./tooltip/terminal.js')).terminal(process.stdout, process.env);
    return itemReport(({ tooltips = [] }) => tooltips, view, strict);
  }
  const indent = process.stdout.isTTY && format !== 'ndjson' ? 2 : 0;
  const json = format === 'json' ? jsonArray(indent) : jsonLines(indent);
  if (full) return itemReport(({ page, kind }) => (page && kind !== 'no-item' ? [page] : []), json, strict);
  return itemReport(({ tooltips = [] }) => tooltips.map(toItem), format === 'csv' ? csv : json, strict);
}

import { closeSync, existsSync, openSync, statSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { schemaFor, treeRoots } from '../armory/schema.js';
import { counted, printable } from '../issue/printable.js';
import { BYTE_ORDER_MARK, toCsvRow } from '../tables/csv.js';
import { Database } from '../tables/database.js';
import { layOut } from '../tables/layout.js';
import { Draft } from './draft.js';
import { IssueLog } from './issue-log.js';
import { Refusal } from './refusal.js';
import type { Report } from './report.js';
import { formatSummary } from './summary.js';
import { type Task, wantsCsv } from './task.js';

const ROWS_PER_WRITE = 500;

/** Fills a database, from which a CSV file takes the view of items. Nothing goes to standard output. */
export function exportReport(task: Task): Report {
  const { out = '', force, filter } = task;
  const isCsv = wantsCsv(task);
  const refuseToReplace = (): void => {
    if (!force && existsSync(out)) throw new Refusal(`${out} is there already; --force replaces it`);
    if (statSync(out, { throwIfNoEntry: false })?.isFile() === false) throw new Refusal(`${out} is not a regular file`);
  };
  refuseToReplace();
  const schema = schemaFor(task.schemaCode);
  const log = new IssueLog();
  // Made on first use, so that a folder which is being listed does not have it yet.
  let draft: Draft | undefined;
  let database: Database | undefined;
  Draft.checkFolder(out);

  async function writing<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw error instanceof Refusal ? error : new Error(`${out} was not written: ${(error as Error).message}`);
    }
  }

  return {
    start: '',
    async add({ documents, faults }) {
      await writing(() => {
        draft ??= new Draft(out);
        database ??= new Database(
          isCsv ? `${draft.path}.sqlite` : draft.path,
          layOut(schema, treeRoots(schema)),
          schema.hasItems,
        );
        for (const document of documents) database.add(document);
      });
      return { err: await log.add(faults) };
    },
    finish: (summary) =>
      writing(async () => {
        const totals = log.folded() + formatSummary(summary, task);
        const { documents = 0, items = 0 } = database?.finish() ?? {};
        if (!draft || !database || (isCsv ? items : documents) === 0) {
          const reason =
            filter && summary.items > 0
              ? 'No item matches --id and --name'
              : `There is no ${isCsv ? 'item' : 'page'} to export`;
          return { err: `${totals}${reason}, so ${printable(out)} was not written.\n`, foundNothing: true };
        }
        if (isCsv) await writeCsv(database, draft.path);
        database.close();
        // Lets a Ctrl-C in that came during the last long step.
        await setImmediate();
        await setImmediate();
        refuseToReplace();
        draft.publish();
        const written = schema.hasItems
          ? counted(items, 'item')
          : `${counted(documents, 'document')}, and no view of items since the schema cannot give one,`;
        return { err: `${totals}Wrote ${written} to ${printable(out)}.\n` };
      }),
    close() {
      database?.close();
      draft?.discard();
    },
  };
}

async function writeCsv(database: Database, path: string): Promise<void> {
  const descriptor = openSync(path, 'w');
  try {
    const lines = [BYTE_ORDER_MARK];
    for (const cells of database.items()) {
      if (lines.push(toCsvRow(cells)) < ROWS_PER_WRITE) continue;
      writeFileSync(descriptor, lines.splice(0).join(''));
      await setImmediate();
    }
    writeFileSync(descriptor, lines.join(''));
  } finally {
    closeSync(descriptor);
  }
}

import { closeSync, existsSync, openSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Page } from '../../../generated/types.js';
import { wantedPart } from '../../armory/filter.js';
import { projectableTooltips, wholeTree } from '../../armory/read-page.js';
import type { PageSchema } from '../../armory/schema.js';
import { counted, printable } from '../../issue/printable.js';
import { Refusal, UsageError } from '../../issue/refusal.js';
import { BYTE_ORDER_MARK, toCsvRow } from '../../tables/csv.js';
import type { Database } from '../../tables/database.js';
import type { ItemsView } from '../../tables/items-view.js';
import type { Layout } from '../../tables/layout.js';
import { type DocumentRows, toRows } from '../../tables/rows.js';
import { tablesFor } from '../../tables/tables-for.js';
import type { Command, Report, Task } from '../command.js';
import { Draft, pastLinks } from '../draft.js';
import { IssueLog } from '../issue-log.js';
import { formatSummary, type Summary } from '../summary.js';

const ROWS_PER_WRITE = 500;

export function createCommand(task: Task, schema: PageSchema): Command<DocumentRows> {
  const { out = '', filter } = task;
  const isCsv = /\.csv$/i.test(out);
  if (!isCsv && !/\.(sqlite3?|db)$/i.test(out)) {
    throw new UsageError('export needs --out with a name that ends in .sqlite, .sqlite3, .db or .csv');
  }
  if (isCsv && !schema.isArmory) {
    const found = `${task.schema ?? 'the schema'} cannot give the table of items, since it has no tooltips like those of the built-in schema`;
    throw new Refusal(`${found}; export to .sqlite for its own tables`);
  }
  const { layout, view } = tablesFor(schema);
  return {
    takesInfoPages: !isCsv,
    partsOf(reading, { file }) {
      const { root, line, kind } = reading;
      const slot = root && layout.roots.get(root);
      const tree = schema.isArmory ? wantedPart(reading, filter && { ids: filter.ids }) : wholeTree(reading);
      if (!slot || tree === undefined) return [];
      // An item-info page may be in another language than the name that was asked for.
      const keepOnlyWithItsTooltip = kind === 'item-info' && wantedPart(reading, filter) === undefined;
      const lang: unknown = (tree as Page | null)?.lang;
      const tooltips = view ? projectableTooltips(reading) : new Map();
      const rows = toRows(tree, slot, { only: isCsv ? view?.tables : undefined, tooltips });
      return [{ file, line, lang: typeof lang === 'string' ? lang : null, kind, ...rows, keepOnlyWithItsTooltip }];
    },
    startReport: () => report(task, layout, view, isCsv),
  };
}

/** Fills a database, from which a CSV file takes the view of items. Nothing goes to standard output. */
async function report(
  task: Task,
  layout: Layout,
  view: ItemsView | undefined,
  isCsv: boolean,
): Promise<Report<DocumentRows>> {
  const { out = '', filter } = task;
  assertWritable(task, isCsv);
  // Only the main thread needs SQLite.
  const { Database } = await import('../../tables/database.js');
  const log = new IssueLog();
  // Made on first use, so that a folder which is being listed does not have it yet.
  let draft: Draft | undefined;
  let database: Database | undefined;

  async function writing<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw error instanceof Refusal ? error : new Error(`${out} was not written: ${(error as Error).message}`);
    }
  }

  return {
    async add(documents, faults) {
      await writing(() => {
        draft ??= new Draft(out);
        database ??= new Database(isCsv ? `${draft.path}.sqlite` : draft.path, layout, view);
        for (const document of documents) database.add(document);
      });
      return { err: await log.add(faults) };
    },
    finish: (summary) =>
      writing(async () => {
        const totals = log.folded() + formatSummary(summary, task);
        const { documents = 0, items = 0 } = database?.finish() ?? {};
        if (!draft || !database || (isCsv ? items : documents) === 0) {
          const reason = `There is no ${isCsv || filter ? 'item' : 'page'} to export`;
          return { err: `${totals}${reason}, so ${printable(out)} was not written.\n`, foundNothing: true };
        }
        if (isCsv) await writeCsv(database, draft.path);
        database.close();
        // Lets a Ctrl-C in that came during the last long step.
        await setImmediate();
        await setImmediate();
        assertWritable(task, isCsv);
        draft.publish();
        const written = items > 0 ? counted(items, 'item') : counted(documents, 'document');
        return { err: `${totals}${noteOnView(view, summary)}Wrote ${written} to ${printable(out)}.\n` };
      }),
    close() {
      database?.close();
      draft?.discard();
    },
  };
}

function assertWritable({ out = '', force }: Task, isCsv: boolean): void {
  const target = pastLinks(out);
  const folder = statSync(dirname(target), { throwIfNoEntry: false });
  const file = statSync(target, { throwIfNoEntry: false });
  if (!folder?.isDirectory()) throw new Refusal(`there is no folder ${dirname(target)} to write ${out} in`);
  if (file && !force) throw new Refusal(`${out} is there already; --force replaces it`);
  if (file && !file.isFile()) throw new Refusal(`${out} is not a regular file`);
  // SQLite would apply the old file's changes to the new one.
  const journal = isCsv ? undefined : [`${target}-wal`, `${target}-journal`].find(existsSync);
  if (journal) {
    const wayOut = 'Close the program that has it open; if none has, delete that file or choose another --out';
    throw new Refusal(`${out} was not written, since ${journal} shows it to be in use. ${wayOut}`);
  }
}

function noteOnView(view: ItemsView | undefined, { items }: Summary): string {
  if (!view && items > 0) return 'There is no view of items, since the schema is not shaped like the built-in one.\n';
  if (!view?.listed.size) return '';
  const found = `The schema makes a list of ${[...view.listed].join(', ')}, so the view items has only the first entry`;
  const wayOut = view.listsBuiltInValue ? ' If an earlier release grew it so, grow it afresh from all dumps.' : '';
  return `${printable(found)}; the SQLite tables have all.${wayOut}\n`;
}

async function writeCsv(database: Database, path: string): Promise<void> {
  const descriptor = openSync(path, 'w');
  try {
    const lines = [BYTE_ORDER_MARK];
    for (const cells of database.items()) {
      lines.push(toCsvRow(cells));
      if (lines.length < ROWS_PER_WRITE) continue;
      writeFileSync(descriptor, lines.splice(0).join(''));
      await setImmediate();
    }
    writeFileSync(descriptor, lines.join(''));
  } finally {
    closeSync(descriptor);
  }
}

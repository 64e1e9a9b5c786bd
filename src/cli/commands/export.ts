import { existsSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Page } from '../../../generated/types.js';
import { wantedPart } from '../../armory/filter.js';
import { wholeTree } from '../../armory/read-page.js';
import type { PageSchema } from '../../armory/schema.js';
import { isError } from '../../issue/issue.js';
import { counted, printable } from '../../issue/printable.js';
import { Refusal, UsageError } from '../../issue/refusal.js';
import { CSV_START, toCsvRow } from '../../tables/csv.js';
import type { Database } from '../../tables/database.js';
import type { ItemsView } from '../../tables/items-view.js';
import type { Layout } from '../../tables/layout.js';
import { type DocumentRows, toRows } from '../../tables/rows.js';
import { tablesFor } from '../../tables/tables-for.js';
import { withoutLayout } from '../../xml/markup.js';
import { DATABASE_NAME } from '../arguments.js';
import type { Command, Report, Task } from '../command.js';
import { IssueLog } from '../issue-log.js';
import { OutFile } from '../out-file.js';
import { formatSummary, nothingToExport, type Summary } from '../summary.js';

const ROWS_PER_WRITE = 500;

export function createCommand(task: Task, schema: PageSchema): Command<DocumentRows> {
  const { out = '', filter } = task;
  const isCsv = /\.csv$/i.test(out);
  if (!isCsv && !DATABASE_NAME.test(out)) {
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
      const tooltips = view ? reading.tooltips : [];
      const rows = toRows(tree, slot, { only: isCsv ? view?.tables : undefined, tooltips });
      return [
        {
          file,
          line,
          lang: typeof lang === 'string' ? withoutLayout(lang) : null,
          kind,
          ...rows,
          keepOnlyWithItsTooltip,
        },
      ];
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
  const { out = '', force, filter } = task;
  let database: Database | undefined;
  const file = new OutFile(out, {
    force,
    assertUnused: isCsv ? undefined : (target) => assertNoJournal(target, out),
    closeFiles: () => database?.close(),
  });
  // Only the main thread needs SQLite.
  const { Database } = await import('../../tables/database.js');
  const log = new IssueLog();

  return {
    async add(documents, faults) {
      await file.writing(() => {
        database ??= new Database(isCsv ? `${file.draftPath}.sqlite` : file.draftPath, layout, view);
        for (const document of documents) database.add(document);
        for (const error of faults.filter(isError)) database.addError(error);
      });
      return { err: await log.add(faults) };
    },
    finish: (summary) =>
      file.writing(async () => {
        const totals = log.folded() + formatSummary(summary, task);
        const { documents = 0, items = 0 } = database?.finish() ?? {};
        if (!database || (isCsv ? items : documents) === 0) {
          const reason = nothingToExport(isCsv || filter ? 'item' : 'page');
          return { err: `${totals}${reason}, so ${printable(out)} was not written.\n`, foundNothing: true };
        }
        if (isCsv) await writeCsv(database, file);
        await file.publish();
        const written = items > 0 ? counted(items, 'item') : counted(documents, 'document');
        return { err: `${totals}${noteOnView(view, summary)}Wrote ${written} to ${printable(out)}.\n` };
      }),
    close: () => file.discard(),
  };
}

/** SQLite would apply the old file's changes to the new one. */
function assertNoJournal(target: string, out: string): void {
  const journal = [`${target}-wal`, `${target}-journal`].find(existsSync);
  if (!journal) return;
  const wayOut = 'Close the program that has it open; if none has, delete that file or choose another --out';
  throw new Refusal(`${out} was not written, since ${journal} shows it to be in use. ${wayOut}`);
}

function noteOnView(view: ItemsView | undefined, { items }: Summary): string {
  if (!view && items > 0) return 'There is no view of items, since the schema is not shaped like the built-in one.\n';
  if (!view?.listed.length) return '';
  const found = `The schema makes a list of ${view.listed.join(', ')}, so the view items has only the first entry`;
  return `${printable(found)}; the SQLite tables have all.\n`;
}

async function writeCsv(database: Database, file: OutFile): Promise<void> {
  const lines = [CSV_START];
  for (const cells of database.items()) {
    lines.push(toCsvRow(cells));
    if (lines.length < ROWS_PER_WRITE) continue;
    file.append(lines.splice(0).join(''));
    await setImmediate();
  }
  file.append(lines.join(''));
}

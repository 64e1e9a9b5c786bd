import { matching } from '../armory/filter.js';
import { type PageReading, readPage } from '../armory/read-page.js';
import { type PageSchema, schemaFor, treeRoots } from '../armory/schema.js';
import { wantedPart, wholePage } from '../armory/wanted.js';
import type { SchemaCode } from '../decode/schema.js';
import { type Sighting, sightingsOf } from '../drift/sighting.js';
import type { Job } from '../dump/batch.js';
import type { Fault } from '../issue/fault.js';
import { TABLES_OF_THE_VIEW } from '../tables/items-view.js';
import { layOut } from '../tables/layout.js';
import { type DocumentRows, toRows } from '../tables/rows.js';
import type { Request } from './arguments.js';
import { printerFor } from './printer.js';
import { type Counts, countReading, noCounts } from './summary.js';

/** What a thread needs to know to do its share of a command. It is plain data. */
export interface Task extends Omit<Request, 'paths'> {
  schemaCode?: SchemaCode;
  screen: { isTTY?: boolean; columns?: number };
}

/** What a command keeps of a run of documents. Text is made in the threads, since it is cheaper to copy than trees. */
export interface Digest {
  counts: Counts;
  /** How many files the documents are from. */
  files: number;
  faults: Fault[];
  texts: string[];
  sightings: Sighting[];
  documents: DocumentRows[];
}

const VALUES_PER_TEXT = 1000;

export function wantsCsv({ out = '' }: Task): boolean {
  return /\.csv$/i.test(out);
}

type Keep = (digest: Digest, reading: PageReading, file: string) => void;

export async function jobFor(task: Task): Promise<Job<Digest>> {
  const { command, encoding, maxBytes, filter, full } = task;
  const schema = schemaFor(task.schemaCode);
  const options = { schema, strict: task.strict || command === 'validate', forItems: command === 'parse' && !full };
  const matches = filter && matching(filter);
  const keep = await keeperFor(task, schema);
  return {
    options: { encoding, maxBytes, outline: schema.outline },
    digest(documents) {
      const digest: Digest = { counts: noCounts(), files: 0, faults: [], texts: [], sightings: [], documents: [] };
      let lastFile: string | undefined;
      for (const { file, document } of documents) {
        const reading = readPage(document, options);
        countReading(digest.counts, reading);
        if (file !== lastFile) digest.files++;
        lastFile = file;
        if (matches) reading.tooltips = reading.tooltips.filter(matches);
        keep(digest, reading, file);
        // Without its subject, through which the whole tree would be copied and kept.
        for (const each of reading.faults) digest.faults.push({ ...each, file, subject: undefined });
      }
      return digest;
    },
  };
}

async function keeperFor(task: Task, schema: PageSchema): Promise<Keep> {
  if (task.command === 'validate') {
    return ({ sightings }, { faults }, file) => {
      if (task.suggest) for (const sighting of sightingsOf(faults, file)) sightings.push(sighting);
    };
  }
  if (task.command !== 'export') {
    const printer = await printerFor(task);
    return ({ texts }, reading, file) => {
      const values = printer.pick(reading, file);
      // One page may give more text than a string can hold.
      for (let at = 0; at < values.length; at += VALUES_PER_TEXT) {
        texts.push(
          values
            .slice(at, at + VALUES_PER_TEXT)
            .map((value) => printer.each(value))
            .join(printer.separator ?? ''),
        );
      }
    };
  }
  const { roots } = layOut(schema, treeRoots(schema));
  const only = wantsCsv(task) ? TABLES_OF_THE_VIEW : undefined;
  return ({ documents }, reading, file) => {
    const { root, line, kind } = reading;
    const rows = root && roots.get(root);
    const page = schema.isArmory ? wantedPart(reading, task.filter && { ids: task.filter.ids }) : wholePage(reading);
    if (!rows || page === undefined) return;
    // An item-info page may be in another language than the name that was asked for.
    const isOnTrial =
      kind === 'item-info' && task.filter !== undefined && wantedPart(reading, task.filter) === undefined;
    const lang = typeof page?.lang === 'string' ? page.lang : null;
    documents.push({ file, line, lang, kind, rows: toRows(page, rows, only), isOnTrial });
  };
}

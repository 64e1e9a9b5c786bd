import { idsMatching, matching } from '../armory/filter.js';
import { readPage } from '../armory/read-page.js';
import type { PageSchema } from '../armory/schema.js';
import type { Job } from '../dump/batch.js';
import type { Fault } from '../issue/fault.js';
import type { Command, Task } from './command.js';
import { countReading, type DocumentCounts, noCounts } from './summary.js';

/** What a thread sends back of a batch of documents. */
export interface Digest {
  counts: DocumentCounts;
  /** How many files the documents are from. */
  files: number;
  faults: Fault[];
  parts: unknown[];
  /** The ids of the items that `--id` and `--name` found. */
  found: unknown[];
}

export function jobFor(task: Task, schema: PageSchema, command: Command): Job<Digest> {
  const { encoding, maxBytes, filter } = task;
  const options = { schema, strict: command.strict ?? task.strict, forItems: command.forItems };
  const matches = filter && matching(filter);
  return {
    options: { encoding, maxBytes, outline: schema.outline },
    digest(documents) {
      const digest: Digest = {
        counts: noCounts(),
        files: new Set(documents.map(({ file }) => file)).size,
        faults: [],
        parts: [],
        found: [],
      };
      for (const { file, document } of documents) {
        const reading = readPage(document, options);
        countReading(digest.counts, reading);
        if (matches) {
          reading.tooltips = reading.tooltips.filter(({ value }) => matches(value));
          for (const id of idsMatching(reading, matches, command.takesInfoPages)) digest.found.push(id);
        }
        for (const part of command.partsOf(reading, { file, document })) digest.parts.push(part);
        // Without its subject, through which the whole tree would be copied and kept.
        for (const each of reading.faults) digest.faults.push({ ...each, file, subject: undefined });
      }
      return digest;
    },
  };
}

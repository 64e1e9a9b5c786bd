import type { PageOptions, PageReading } from '../armory/read-page.js';
import type { SchemaCode } from '../decode/schema.js';
import type { DocumentInFile } from '../dump/batch.js';
import type { Fault } from '../issue/fault.js';
import type { Request } from './arguments.js';
import type { Summary } from './summary.js';

/** What a thread needs to know to do its share of a command. It is plain data. */
export interface Task extends Request {
  schemaCode?: SchemaCode;
  screen: { isTTY?: boolean; columns?: number };
}

/** A command that reads a dump. Each thread has one, and sends its parts to the main thread's report. */
export interface Command<Part = unknown> extends Omit<PageOptions, 'schema'> {
  /** The most threads that it can use. */
  jobs?: number;
  /** Whether `--id` and `--name` also find the item of an item-info page. */
  takesInfoPages?: boolean;
  /** What is kept of one document. Text and rows are cheaper to copy between threads than trees. */
  partsOf(reading: PageReading, document: DocumentInFile): Part[];
  startReport(): Promise<Report<Part>>;
}

/** What a command makes of a whole run. It gives text and prints nothing. */
export interface Report<Part> {
  start?: string;
  add(parts: Part[], faults: Fault[]): Promise<Printed>;
  finish(summary: Summary): Promise<Printed & { foundNothing?: boolean; failure?: unknown }>;
  /** Called at the very end, also after a failure. */
  close?(): void;
}

/** Text for standard output and standard error. */
export interface Printed {
  /** In pieces where it may be long. */
  out?: string | string[];
  err?: string;
}

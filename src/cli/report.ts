import type { Summary } from './summary.js';
import type { Digest } from './task.js';

/** Text for standard output and standard error. */
export interface Printed {
  /** In pieces where it may be long. */
  out?: string | string[];
  err?: string;
}

/** What a command makes of a run, on the main thread. It gives text and prints nothing. */
export interface Report {
  start: string;
  add(digest: Digest): Promise<Printed>;
  finish(summary: Summary): Promise<Printed & { foundNothing?: boolean; failure?: unknown }>;
  /** Called at the very end, also after a failure. */
  close?(): void;
}

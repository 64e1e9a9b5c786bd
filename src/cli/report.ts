import type { Result, Settings } from '../dump/batch.js';
import type { Summary } from './summary.js';

/** Text for standard output and standard error. */
export interface Printed {
  out?: string;
  err?: string;
}

/** What a command makes of a run's results. It gives text and prints nothing. */
export interface Report {
  settings: Pick<Settings, 'keep' | 'strict'>;
  start: string;
  add(results: Result[]): Promise<Printed>;
  finish(summary: Summary): Printed & { foundNothing?: boolean };
}

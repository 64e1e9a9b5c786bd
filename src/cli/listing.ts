import type { PageReading } from '../armory/read-page.js';
import type { Format } from '../view/format.js';
import type { Command, Report, Task } from './command.js';
import { intoFile } from './into-file.js';
import { IssueLog } from './issue-log.js';
import { OutFile } from './out-file.js';
import { formatSummary, type Summary } from './summary.js';

// One page may give more text than a string can hold.
const VALUES_PER_TEXT = 1000;
const LONGEST_WRITE = 16 * 1024 * 1024;

/** A command that prints the values that `pick` takes from each document, and its issues on standard error. */
export function listing<Value>(
  task: Task,
  format: Format<Value>,
  pick: (reading: PageReading, file: string) => Value[],
): Command<string> {
  return {
    partsOf(reading, { file }) {
      const values = pick(reading, file);
      const texts: string[] = [];
      for (let at = 0; at < values.length; at += VALUES_PER_TEXT) {
        const some = values.slice(at, at + VALUES_PER_TEXT);
        texts.push(some.map((value) => format.each(value)).join(format.separator ?? ''));
      }
      return texts;
    },
    async startReport() {
      const { out, force } = task;
      const printing = report(task, format);
      return out === undefined ? printing : intoFile(printing, new OutFile(out, { force }));
    },
  };
}

function report(task: Task, { start, separator = '', end }: Format<never>): Report<string> {
  const log = new IssueLog();
  let foundNothing = true;
  return {
    start,
    async add(texts, faults) {
      const pieces = texts.map((text, at) => (foundNothing && at === 0 ? text : separator + text));
      const totalLength = texts.reduce((sum, { length }) => sum + length, 0);
      const out = totalLength < LONGEST_WRITE ? pieces.join('') : pieces;
      if (texts.length > 0) foundNothing = false;
      return { out, err: await log.add(faults) };
    },
    async finish(summary) {
      const { errors, warnings, documents, kinds, skippedFiles } = summary;
      const isUneventful = errors + warnings === 0 && kinds.tooltip === documents && !foundNothing;
      const totals = skippedFiles === 0 && (isUneventful || documents <= 1) ? '' : formatSummary(summary, task);
      return { out: end, err: log.folded() + totals + (foundNothing ? whyNothing(summary, task) : ''), foundNothing };
    },
  };
}

function whyNothing({ items, kinds }: Summary, { full }: Task): string {
  if (items > 0 || kinds['item-info'] === 0 || full) return '';
  return 'No item was found: an item-info page holds no tooltip, and an Item needs one. parse --full prints the page.\n';
}

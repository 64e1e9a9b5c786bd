import { IssueLog } from './issue-log.js';
import { printerFor } from './printer.js';
import type { Report } from './report.js';
import { formatSummary, type Summary } from './summary.js';
import type { Task } from './task.js';

const LONGEST_WRITE = 16 * 1024 * 1024;

/** For `parse` and `show`: the texts go to standard output, and issues to standard error. */
export async function itemReport(task: Task): Promise<Report> {
  const { start, separator = '', end } = await printerFor(task);
  const log = new IssueLog();
  let foundNothing = true;
  return {
    start,
    async add({ texts, faults }) {
      const pieces = texts.map((text, at) => (foundNothing && at === 0 ? text : separator + text));
      const out = texts.reduce((sum, { length }) => sum + length, 0) < LONGEST_WRITE ? pieces.join('') : pieces;
      foundNothing &&= texts.length === 0;
      return { out, err: await log.add(faults) };
    },
    async finish(summary) {
      const { errors, warnings, documents, kinds, skippedFiles } = summary;
      const isPlain = errors + warnings === 0 && kinds.tooltip === documents && !foundNothing;
      const totals = skippedFiles === 0 && (isPlain || documents <= 1) ? '' : formatSummary(summary, task);
      return { out: end, err: log.folded() + totals + (foundNothing ? whyNothing(summary, task) : ''), foundNothing };
    },
  };
}

function whyNothing({ items, kinds }: Summary, { filter, full }: Task): string {
  if (filter && (items > 0 || full)) return 'No item matches --id and --name.\n';
  if (kinds['item-info'] === 0 || full) return '';
  return 'No item was found: an item-info page holds no tooltip, and an Item needs one. parse --full prints the page.\n';
}

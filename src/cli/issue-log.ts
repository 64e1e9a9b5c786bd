import { TOLERATED } from '../decode/cost.js';
import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import { formatIssue, isError } from '../issue/issue.js';
import { counted, printable } from '../issue/printable.js';

interface Group {
  first: Fault;
  /** The message, without what it cites of only some of them. */
  shared: string;
  count: number;
  files: number;
  lastFile?: string;
}

const CITED = /"(?:[^"\\]|\\.)*"|(?<= on line )(?:\d+|…)/g;

/** Issues as text: the first few of each kind in full, and the rest as one line. */
export class IssueLog {
  private readonly groups = new Map<string, Group>();

  async add(faults: Fault[]): Promise<string> {
    let text = '';
    for (const fault of faults) {
      const group = entryOf(this.groups, kindOfIssue(fault), () => ({
        first: fault,
        shared: fault.message,
        count: 0,
        files: 0,
      }));
      if (group.lastFile !== fault.file) group.files++;
      group.lastFile = fault.file;
      group.count++;
      if (group.shared !== fault.message) group.shared = sharedBy(group.shared, fault.message);
      if (group.count <= shownOf(fault)) text += `${formatIssue(fault)}\n${await formatExcerpt(fault.excerpt)}`;
    }
    return text;
  }

  /** A line for each kind of issue that was not shown in full. */
  folded(): string {
    let text = '';
    for (const { first, shared, count, files } of this.groups.values()) {
      const hidden = count - shownOf(first);
      if (hidden <= 0) continue;
      const totals = `${counted(count, 'time')} in ${counted(files, 'file')}`;
      text += `… and ${counted(hidden, 'more', 'more')} like this (${totals}): ${first.code}  ${printable(shared)}\n`;
    }
    return text;
  }
}

/** An error that costs an item needs each file mended, so more of them are named. */
function shownOf(fault: Fault): number {
  return fault.breaksDocument || (isError(fault) && !TOLERATED.has(fault.code)) ? 10 : 2;
}

/** Issues are alike if they differ only in the text and the lines that they cite. */
export function kindOfIssue({ code, severity, message }: Fault): string {
  return `${severity} ${code} ${message.replace(CITED, '…')}`;
}

/** Of two messages that are alike. */
function sharedBy(one: string, other: string): string {
  const others = other.matchAll(CITED);
  return one.replace(CITED, (cited) => {
    if (cited === others.next().value?.[0]) return cited;
    return cited.startsWith('"') ? '"…"' : '…';
  });
}

async function formatExcerpt(excerpt: Fault['excerpt']): Promise<string> {
  if (!excerpt || excerpt.before + excerpt.after === '') return '';
  const before = toOneLine(excerpt.before);
  const after = toOneLine(excerpt.after);
  // Slow to load, and seldom needed.
  const width = /^[ -~…]*$/.test(before) ? before.length : (await import('string-width')).default(before);
  return `  | ${before}${after}\n  | ${' '.repeat(width)}^\n`;
}

function toOneLine(text: string): string {
  return printable(text.replaceAll('\t', ' ').toWellFormed());
}

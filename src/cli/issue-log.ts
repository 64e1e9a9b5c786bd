import { entryOf } from '../xml/entry-of.js';
import type { Excerpt, Finding } from '../xml/finding.js';
import { formatIssue } from '../xml/issue.js';
import { isError, TOLERATED } from '../xml/options.js';
import { printable } from '../xml/printable.js';
import { counted } from './output.js';

interface Group {
  first: Finding;
  count: number;
  files: number;
  lastFile?: string;
}

/** Issues as text: the first few of each kind in full, and the rest as one line. */
export class IssueLog {
  private readonly groups = new Map<string, Group>();

  async add(findings: Finding[]): Promise<string> {
    let text = '';
    for (const finding of findings) {
      const group = entryOf(this.groups, keyOf(finding), () => ({ first: finding, count: 0, files: 0 }));
      if (group.lastFile !== finding.file) group.files++;
      group.lastFile = finding.file;
      if (++group.count <= shownOf(finding)) text += `${formatIssue(finding)}\n${await formatExcerpt(finding.excerpt)}`;
    }
    return text;
  }

  /** A line for each kind of issue that was not shown in full. */
  folded(): string {
    let text = '';
    for (const { first, count, files } of this.groups.values()) {
      const hidden = count - shownOf(first);
      if (hidden <= 0) continue;
      const totals = `${counted(count, 'time')} in ${counted(files, 'file')}`;
      text += `… and ${counted(hidden, 'more', 'more')} like this (${totals}): ${first.code}  ${printable(first.message)}\n`;
    }
    return text;
  }
}

/** An error that costs an item needs each file mended, so more of them are named. */
function shownOf(finding: Finding): number {
  return isError(finding) && !TOLERATED.has(finding.code) ? 10 : 2;
}

/** Issues are alike if they differ only in the text that they cite. */
function keyOf({ code, severity, message }: Finding): string {
  return `${severity} ${code} ${message.replace(/"(?:[^"\\]|\\.)*"/g, '')}`;
}

async function formatExcerpt(excerpt: Excerpt | undefined): Promise<string> {
  if (!excerpt || excerpt.before + excerpt.after === '') return '';
  const [before = '', after = ''] = [excerpt.before, excerpt.after].map((side) =>
    printable(side.replaceAll('\t', ' ').toWellFormed()),
  );
  // Slow to load, and seldom needed.
  const width = /^[ -~…]*$/.test(before) ? before.length : (await import('string-width')).default(before);
  return `  | ${before}${after}\n  | ${' '.repeat(width)}^\n`;
}

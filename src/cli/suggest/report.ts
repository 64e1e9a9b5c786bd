import type { Change } from '../../drift/changes.js';
import type { GroupChange } from '../../drift/group-changes.js';
import type { Suggestion } from '../../drift/grow.js';
import { entryOf } from '../../entry-of.js';
import { formatIssue } from '../../issue/issue.js';
import { counted, printable } from '../../issue/printable.js';
import type { TableChange } from '../../tables/changes.js';
import { isSchemaOfClone } from '../clone.js';
import type { Task } from '../command.js';
import { formatSummary, type Summary } from '../summary.js';
import type { Leftover } from './leftovers.js';

/** What `--suggest` and `--write` add to the report, under the keys that they have in JSON. */
export interface Outcome {
  suggestions: Suggestion[];
  changes: Change[];
  tableChanges: TableChange[];
  groupChanges: GroupChange[];
  written?: Written;
}

interface Written {
  files: string[];
  unplaced: { name: string; type: string; reason: string }[];
  left: Leftover[];
}

type Paragraph = string[];

/** The end of the text report, summary included. `fileName` is that of the schema's main file. */
export function formatOutcome(outcome: Outcome, summary: Summary, task: Task, fileName: string): string {
  const { suggestions, changes, tableChanges, groupChanges, written } = outcome;
  const hasNews = suggestions.length + changes.length + groupChanges.length > 0;
  const paragraphs = written ? [formatAdded(suggestions)] : suggestions.map(formatSuggestion);
  paragraphs.push(changes.map(formatChange), tableChanges.map(formatTableChange), groupChanges.map(formatGroupChange));
  if (written) {
    paragraphs.push(formatWritten(outcome, written), formatLeft(written.left));
  } else if (hasNews && !task.write) {
    paragraphs.push([
      `To get the schema with these in place, add --write DIR. Then use it with --schema DIR/${fileName}.`,
    ]);
  }

  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => `${lines.map(printable).join('\n')}\n\n`);
  const lastWord = written ? whoseVerdict(written, summary) + nextStepInClone(written) : '';
  return (hasNews ? '\n' : '') + texts.join('') + formatSummary(summary, task) + lastWord;
}

function formatSuggestion({
  kind,
  name,
  files,
  example,
  type,
  schemaFile,
  advice,
  declaration,
}: Suggestion): Paragraph {
  const declarationLines = declaration?.split(/\r?\n/) ?? [];
  // A type without a name of its own goes by the path to its element.
  const home = type.includes('/') ? 'element' : 'type';
  return [
    `Unknown ${kind} ${name}, in ${counted(files, 'file')}`,
    `  Example: ${example.file}:${example.line}:${example.column}  ${example.xml}`,
    `  It belongs in the ${home} ${type}, in ${schemaFile}. ${advice}`,
    ...declarationLines.map((line) => `    ${line}`),
  ];
}

/** A line for each type. The declarations themselves are in the written schema. */
function formatAdded(suggestions: Suggestion[]): Paragraph {
  const byType = new Map<string, string[]>();
  for (const { kind, name, files, type, declaration } of suggestions) {
    if (!declaration) continue;
    const mark = kind === 'attribute' ? '@' : '';
    entryOf(byType, type, () => []).push(`${mark}${name} (${counted(files, 'file')})`);
  }
  return Array.from(byType, ([type, names]) => `Added to ${type}: ${names.join(', ')}`);
}

function formatChange({ name, type, change }: Change): string {
  return `The tree changes: ${name} in ${type} ${change}.`;
}

function formatTableChange({ tables, columns, change }: TableChange): string {
  const subjects = columns.length > 0 ? columns : tables;
  const each = subjects.length > 1 ? 'each of ' : '';
  const where = columns.length > 0 ? ` in ${tables.join(', ')}` : '';
  return `The tables change: ${each}${subjects.join(', ')}${where} ${change}.`;
}

function formatGroupChange({ type, change }: GroupChange): string {
  return `The schema is looser: ${type} ${change}.`;
}

function formatWritten({ suggestions, changes }: Outcome, { files, unplaced }: Written): Paragraph {
  const [main = ''] = files;
  const declared = counted(suggestions.length - unplaced.length, 'new declaration');
  const changed = changes.length > 0 ? ` and ${counted(changes.length, 'change')} to the tree` : '';
  const howToUse = isSchemaOfClone(main) ? '' : ` Use it with --schema ${main}`;
  return [
    ...unplaced.map(({ name, type, reason }) => `Could not place ${name} in ${type}. ${reason}`),
    `Wrote ${main} with ${declared}${changed}.${howToUse}`,
  ];
}

function nextStepInClone({ files: [main = ''] }: Written): string {
  return isSchemaOfClone(main) ? 'To build it in, run npm run codegen\n' : '';
}

function formatLeft(left: Leftover[]): Paragraph {
  if (left.length === 0) return [];
  const lines = [`That schema still finds ${errorsIn(left)}:`];
  for (const { example, count, reason } of left) {
    lines.push(`  ${formatIssue(example)}`, `    ${counted(count, 'error')} like this. ${reason}`);
  }
  return lines;
}

function whoseVerdict({ left }: Written, { errors, warnings }: Summary): string {
  if (errors + warnings === 0) return '';
  const verdict = left.length === 0 ? 'accepts the dump' : `finds ${errorsIn(left)}`;
  return `These counts and the exit status are by the old schema. The new one ${verdict}.\n`;
}

function errorsIn(left: Leftover[]): string {
  const total = left.reduce((sum, { count }) => sum + count, 0);
  return counted(total, 'error');
}

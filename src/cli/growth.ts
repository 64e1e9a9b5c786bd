import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageReading } from '../armory/read-page.js';
import { schemaFor, toPageSchema } from '../armory/schema.js';
import { toTable } from '../codegen/emit/binding-table.js';
import { compile } from '../codegen/generate.js';
import type { ReadFile } from '../codegen/xsd/globals.js';
import { readSchema, type SchemaModel } from '../codegen/xsd/read-schema.js';
import { showsBreakage } from '../decode/cost.js';
import { link } from '../decode/schema.js';
import { type Change, changesToTree } from '../drift/changes.js';
import { copyOf } from '../drift/copy.js';
import { grow, type Suggestion } from '../drift/grow.js';
import { Survey } from '../drift/survey.js';
import type { DocumentInFile } from '../dump/batch.js';
import { formatIssue } from '../issue/issue.js';
import { counted, printable } from '../issue/printable.js';
import { Refusal } from '../issue/refusal.js';
import { changesToTables, type TableChange } from '../tables/changes.js';
import type { Layout } from '../tables/layout.js';
import { tablesFor } from '../tables/tables-for.js';
import type { Task } from './command.js';
import { writeWhole } from './draft.js';
import { AT_ODDS, type Leftover, Leftovers } from './leftovers.js';

/** What `--suggest` and `--write` add to the report, under the keys that they have in JSON. */
export interface Outcome {
  suggestions: Suggestion[];
  changes: Change[];
  tableChanges: TableChange[];
  written?: { files: string[]; unplaced: { name: string; type: string; reason: string }[]; left: Leftover[] };
}

/** `validate --suggest`: follows a dump, and then grows the schema in use to fit it. */
export class Grower {
  private readonly source: string;
  private readonly model: SchemaModel;
  private readonly survey: Survey;
  private readonly leftovers = new Leftovers();

  constructor(private readonly task: Task) {
    this.source = task.schema ?? fileURLToPath(new URL('../schema/armory.xsd', import.meta.url));
    this.model = readSchema(this.source, readFileSync);
    this.survey = new Survey(this.model);
  }

  add({ tree, faults }: PageReading, { file, document }: DocumentInFile): void {
    const isBroken = faults.some(showsBreakage);
    if (tree && !isBroken) this.survey.add(tree, document, file);
    if (this.task.write && faults.length > 0) this.leftovers.keep({ file, document, isBroken });
  }

  /** After a failure to write, the suggestions are given all the same. */
  async finish(hasDocuments: boolean): Promise<{ outcome: Outcome; failure?: unknown }> {
    const { schema, write } = this.task;
    const { model, read, suggestions, refusals } = grow(this.model, this.survey, readFileSync);
    const changes = changesToTree(this.model, model);
    const tableChanges = changesToTables(layoutOf(this.model), layoutOf(model));
    const outcome = { suggestions, changes, tableChanges };
    for (const suggestion of outcome.suggestions) {
      const inFolder = relative(dirname(this.source), suggestion.schemaFile);
      suggestion.schemaFile = join(schema ? dirname(schema) : 'schema', inFolder).replaceAll('\\', '/');
    }
    if (!write || !hasDocuments) return { outcome };
    try {
      const files = this.writeTo(write, read);
      const unplaced = outcome.suggestions
        .filter(({ declaration }) => !declaration)
        .map(({ name, type, advice }) => ({ name, type, reason: advice }));
      const left = await this.leftovers.checkBy(schemaFor(compile(this.source, read)), refusals);
      return { outcome: { ...outcome, written: { files, unplaced, left } } };
    } catch (failure) {
      return { outcome, failure };
    }
  }

  format({ suggestions, changes, tableChanges, written }: Outcome): string {
    const { schema, write } = this.task;
    const paragraphs = [
      ...suggestions.map(formatSuggestion),
      changes.map(({ name, type, change }) => `The tree changes: ${name} in ${type} ${change}.`),
      tableChanges.map(formatTableChange),
    ];
    if (written) {
      const {
        files: [main],
        unplaced,
        left,
      } = written;
      const declared = counted(suggestions.length - unplaced.length, 'new declaration');
      const changed = changes.length > 0 ? ` and ${counted(changes.length, 'change')} to the tree` : '';
      paragraphs.push(
        [
          ...unplaced.map(({ name, type, reason }) => `Could not place ${name} in ${type}. ${reason}`),
          `Wrote ${main} with ${declared}${changed}. Use it with --schema ${main}`,
        ],
        formatLeft(left, schema !== undefined),
      );
    } else if (!write && suggestions.length + changes.length > 0) {
      paragraphs.push([
        `To get the schema with these in place, add --write DIR. Then use it with --schema DIR/${basename(this.source)}.`,
      ]);
    }
    const texts = paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => `${lines.map(printable).join('\n')}\n\n`);
    return (suggestions.length + changes.length > 0 ? '\n' : '') + texts.join('');
  }

  /** Of the files that are there and differ, only those of the schema in use are replaced. */
  private writeTo(folder: string, read: ReadFile): string[] {
    const files = copyOf(this.source, read, folder);
    const changed = files.filter(({ path, content }) => !existsSync(path) || !readFileSync(path).equals(content));
    const foreign = changed.find(
      ({ path, from }) => existsSync(path) && !(this.task.schema && realpathSync(path) === realpathSync(from)),
    );
    if (foreign) {
      const wayOut = `to grow it, add --schema ${files[0]?.path}; else choose another folder`;
      throw new Refusal(`${foreign.path} is there already and differs, so nothing was written; ${wayOut}`);
    }
    writeWhole(changed.map(({ path, content }) => [path, content]));
    return files.map(({ path }) => path);
  }
}

function layoutOf(model: SchemaModel): Layout {
  const schema = toPageSchema(link(toTable(model), new Map()));
  return tablesFor(schema).layout;
}

function formatTableChange({ tables, columns, change }: TableChange): string {
  const subjects = columns.length > 0 ? columns : tables;
  const each = subjects.length > 1 ? 'each of ' : '';
  const where = columns.length > 0 ? ` in ${tables.join(', ')}` : '';
  return `The tables change: ${each}${subjects.join(', ')}${where} ${change}.`;
}

function formatSuggestion({ kind, name, files, example, type, schemaFile, advice, declaration }: Suggestion): string[] {
  return [
    `Unknown ${kind} ${name}, in ${counted(files, 'file')}`,
    `  Example: ${example.file}:${example.line}:${example.column}  ${example.xml}`,
    `  It belongs in the type ${type}, in ${schemaFile}. ${advice}`,
    ...(declaration?.split(/\r?\n/).map((line) => `    ${line}`) ?? []),
  ];
}

function formatLeft(left: Leftover[], isOwnSchema: boolean): string[] {
  if (left.length === 0) return [];
  const total = left.reduce((sum, { count }) => sum + count, 0);
  const lines = left.flatMap(({ example, count, reason }) => [
    `  ${formatIssue(example)}`,
    `    ${counted(count, 'time')}. ${reason}`,
  ]);
  if (isOwnSchema && left.some(({ reason }) => reason === AT_ODDS))
    lines.push(
      'A schema that an earlier release grew has no marks on its guesses. To widen those, grow it afresh from all dumps.',
    );
  return [`That schema still finds ${counted(total, 'error')}:`, ...lines];
}

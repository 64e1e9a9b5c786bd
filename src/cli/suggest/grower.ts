import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageReading } from '../../armory/read-page.js';
import { schemaFor, toPageSchema } from '../../armory/schema.js';
import { toTable } from '../../codegen/emit/binding-table.js';
import { compile } from '../../codegen/generate.js';
import type { ReadFile } from '../../codegen/xsd/globals.js';
import { readSchema, type SchemaModel } from '../../codegen/xsd/read-schema.js';
import { showsBreakage } from '../../decode/cost.js';
import { link } from '../../decode/schema.js';
import { changesToTree } from '../../drift/changes.js';
import { copyOf } from '../../drift/copy.js';
import { changesToGroups } from '../../drift/group-changes.js';
import { grow } from '../../drift/grow.js';
import { Survey } from '../../drift/survey.js';
import type { DocumentInFile } from '../../dump/batch.js';
import { Refusal } from '../../issue/refusal.js';
import { packageFile } from '../../package-file.js';
import { changesToTables } from '../../tables/changes.js';
import { VIEW_LISTS } from '../../tables/items-view.js';
import { type Tables, tablesFor } from '../../tables/tables-for.js';
import type { Task } from '../command.js';
import { writeWhole } from '../draft.js';
import type { Summary } from '../summary.js';
import { Leftovers } from './leftovers.js';
import { formatOutcome, type Outcome } from './report.js';

/** `validate --suggest`: follows a dump, and then grows the schema in use to fit it. */
export class Grower {
  private readonly source: string;
  private readonly model: SchemaModel;
  private readonly survey: Survey;
  private readonly leftovers = new Leftovers();

  constructor(private readonly task: Task) {
    this.source = task.schema ?? fileURLToPath(packageFile('schema/armory.xsd'));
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
    const oldTables = tablesOf(this.model);
    const takenNames = oldTables.view ? VIEW_LISTS : [];
    const { model, read, suggestions, refusals } = grow(this.model, this.survey, readFileSync, takenNames);
    const changes = changesToTree(this.model, model);
    const tableChanges = changesToTables(oldTables.layout, tablesOf(model).layout);
    const groupChanges = changesToGroups(this.model, model);
    const outcome = { suggestions, changes, tableChanges, groupChanges };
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

  format(outcome: Outcome, summary: Summary): string {
    return formatOutcome(outcome, summary, this.task, basename(this.source));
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

function tablesOf(model: SchemaModel): Tables {
  const schema = toPageSchema(link(toTable(model), new Map()));
  return tablesFor(schema);
}

import { dirname } from 'node:path';
import type { PageSchema } from '../../armory/schema.js';
import { Drift, type Suggestion } from '../../drift/drift.js';
import type { Grown } from '../../drift/grow.js';
import { type Sighting, sightingsOf } from '../../drift/sighting.js';
import { toIssue } from '../../issue/issue.js';
import { counted, printable } from '../../issue/printable.js';
import { jsonArray, toJson } from '../../view/format.js';
import type { Command, Report, Task } from '../command.js';
import { IssueLog } from '../issue-log.js';
import { formatSummary } from '../summary.js';

export function createCommand(task: Task, schema: PageSchema): Command<Sighting> {
  return {
    strict: true,
    partsOf: ({ faults }, file) => (task.suggest ? sightingsOf(faults, file) : []),
    startReport: async () => report(task, schema),
  };
}

function report(task: Task, inUse: PageSchema): Report<Sighting> {
  const { format, suggest, schema, write } = task;
  const drift = suggest ? new Drift(inUse, schema === undefined ? 'schema' : dirname(schema)) : undefined;
  const log = new IssueLog();
  const issues = jsonArray(0);
  let printed = 0;
  return {
    start: format === 'json' ? `{"issues":${issues.start}` : '',
    async add(sightings, faults) {
      for (const sighting of sightings) drift?.add(sighting);
      if (format !== 'json') return { out: await log.add(faults) };
      return {
        out: faults.map((each) => (printed++ > 0 ? issues.separator : '') + issues.each(toIssue(each))).join(''),
      };
    },
    async finish(summary) {
      const proposals = drift?.proposals() ?? [];
      const suggestions = proposals.map(({ suggestion }) => suggestion);
      let grown: Grown | undefined;
      let failure: unknown;
      try {
        if (write && summary.documents > 0) grown = (await import('../growth.js')).writeGrown(schema, write, proposals);
      } catch (error) {
        // The report is finished all the same.
        failure = error;
      }
      if (format !== 'json') {
        const nextStep = grown ? formatGrown(grown, proposals.length) : !write && proposals.length > 0 ? ADVICE : '';
        return {
          out: log.folded() + formatSuggestions(suggestions) + nextStep + formatSummary(summary, task),
          failure,
        };
      }
      const written = grown && { files: grown.files.map(({ path }) => path), unplaced: grown.unplaced };
      const members = Object.entries({ suggestions: suggest && suggestions, written, summary }).filter(
        ([, value]) => value,
      );
      return {
        out: `${issues.end.trimEnd()},\n${members.map(([key, value]) => `"${key}":${toJson(value)}`).join(',\n')}}\n`,
        failure,
      };
    },
  };
}

const ADVICE = 'To get the schema with these in place, add --write DIR. Then use it with --schema DIR/armory.xsd.\n\n';

function formatSuggestions(suggestions: Suggestion[]): string {
  const lines = suggestions.flatMap(({ kind, name, files, example, type, schemaFile, advice, declaration }) => [
    '',
    `Unknown ${kind} ${name}, in ${counted(files, 'file')}`,
    `  Example: ${example.file}:${example.line}:${example.column}  ${example.xml}`,
    `  It belongs in the type ${type}, in ${schemaFile}. ${advice}`,
    ...(declaration?.split('\n').map((line) => `    ${line}`) ?? []),
  ]);
  return lines.length > 0 ? `${lines.map(printable).join('\n')}\n\n` : '';
}

function formatGrown({ files: [main], unplaced }: Grown, proposed: number): string {
  const lines = [
    ...unplaced.map(({ name, type, reason }) => `Could not place ${name} in ${type}. ${reason}`),
    `Wrote ${main?.path} with ${counted(proposed - unplaced.length, 'new declaration')}. Use it with --schema ${main?.path}`,
  ];
  return `${lines.map(printable).join('\n')}\n\n`;
}

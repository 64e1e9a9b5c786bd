import type { Result } from '../dump/batch.js';
import { Drift, type Suggestion } from '../dump/drift.js';
import { toIssue } from '../xml/issue.js';
import { printable } from '../xml/printable.js';
import { jsonArray, toJson } from './format.js';
import { IssueLog } from './issue-log.js';
import { counted } from './output.js';
import type { Report } from './report.js';
import { formatSummary } from './summary.js';

export function validationReport(asJson: boolean, suggest: boolean): Report {
  const drift = new Drift();
  const log = new IssueLog();
  const issues = jsonArray(0);
  let printed = 0;
  return {
    settings: { keep: suggest ? 'sightings' : 'findings', strict: true },
    start: asJson ? `{"issues":${issues.start}` : '',
    async add(results: Result[]) {
      for (const { file, sightings = [] } of results) for (const sighting of sightings) drift.add(file, sighting);
      const findings = results.flatMap((result) => result.findings);
      return {
        out: asJson
          ? findings.map((finding) => issues.each(toIssue(finding), printed++)).join('')
          : await log.add(findings),
      };
    },
    finish(summary) {
      const suggestions = drift.suggestions();
      if (!asJson) return { out: log.folded() + formatSuggestions(suggestions) + formatSummary(summary) };
      const suggested = suggest ? `"suggestions":${toJson(suggestions)},\n` : '';
      return { out: `${issues.end.trimEnd()},\n${suggested}"summary":${toJson(summary)}}\n` };
    },
  };
}

function formatSuggestions(suggestions: Suggestion[]): string {
  if (suggestions.length === 0) return '';
  const lines = suggestions.flatMap(({ kind, name, files, example, type, schemaFile, advice, declaration }) => [
    '',
    `Unknown ${kind} ${name}, in ${counted(files, 'file')}`,
    `  Example: ${example.file}:${example.line}:${example.column}  ${example.xml}`,
    `  It belongs in the type ${type}, in ${schemaFile}. ${advice}`,
    ...(declaration?.split('\n').map((line) => `    ${line}`) ?? []),
  ]);
  return `${lines.map(printable).join('\n')}\n\nAfter pasting, run npm run codegen and npm run build.\n\n`;
}

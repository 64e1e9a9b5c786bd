import type { SourceDocument } from '../documents/source-document.js';
import { split } from '../documents/split.js';
import { fault, promoteToErrors } from '../issue/fault.js';
import { type Issue, type IssueCode, toIssue } from '../issue/issue.js';
import { MAX_ISSUES, tooManyIssues } from '../issue/limits.js';
import { type InputOptions, type ReadOptions, throwOrWarn } from '../issue/options.js';
import type { Reading } from './read-tree.js';
import type { Schema } from './schema.js';

/** Reads one document, by the built-in schema or by a generated one. */
export type Read<Result extends Reading> = (document: SourceDocument, strict: boolean | undefined) => Result;

/** Every issue of every document in the input. */
export function validateInput(
  xml: string | Uint8Array,
  options: InputOptions,
  schema: Schema,
  read: Read<Reading>,
): Issue[] {
  return readInput(xml, { ...options, strict: true }, schema, read, () => false);
}

/** What the one document of the input gave. Throws an `ArmoryError` unless that is a whole typed tree. */
export function decodeInput<Result extends Reading>(
  xml: string | Uint8Array,
  options: ReadOptions,
  schema: Schema,
  read: Read<Result>,
): Result {
  const readings: Result[] = [];
  const issues = readInput(xml, options, schema, read, (reading) => readings.push(reading) > 1);
  const [first, second] = readings as [Result, Result?];
  if (!first.root) promoteToErrors(issues, NOTHING_TO_GIVE);
  if (second)
    issues.push(fault('many-items', 'a second document starts here; expected one. readDump reads many', second));
  throwOrWarn(issues, options);
  return first;
}

/** What is only a warning in a dump is an error for a caller who asked for this one result. */
export const NOTHING_TO_GIVE: ReadonlySet<IssueCode> = new Set(['no-item', 'wrong-document']);

/** The issues of the input's documents, until `isEnough` says so or there are too many to hold. */
export function readInput<Result extends Reading>(
  xml: string | Uint8Array,
  options: ReadOptions,
  schema: Schema,
  read: Read<Result>,
  isEnough: (reading: Result) => boolean,
): Issue[] {
  const issues: Issue[] = [];
  for (const document of split(xml, options, schema.outline)) {
    if (issues.length > MAX_ISSUES) return [...issues, toIssue(fault('limit', tooManyIssues('the input'), document))];
    const reading = read(document, options.strict);
    for (const each of reading.faults) issues.push(toIssue(each));
    if (isEnough(reading)) break;
  }
  return issues;
}

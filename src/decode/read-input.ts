import { fault } from '../issue/fault.js';
import type { Issue } from '../issue/issue.js';
import { IssueList } from '../issue/issue-list.js';
import { type ReadOptions, throwOrWarn } from '../issue/options.js';
import { asOnlyResult } from './cost.js';
import type { Reading } from './read-typed-tree.js';

/** The issues of all documents of an input, until there are too many to hold. */
export function issuesOf(readings: Iterable<Reading>): Issue[] {
  const issues = new IssueList();
  for (const reading of readings) {
    issues.add(reading);
    if (issues.isFull) break;
  }
  return issues.all;
}

/** What the one document of an input gave. Throws an `ArmoryError` unless that is a whole typed tree. */
export function onlyReading(readings: Iterable<Reading>, options: ReadOptions): Reading {
  const [first, second] = readings as Iterable<Reading> & [Reading, Reading?];
  const found = issuesOf(second ? [first, second] : [first]);
  const issues = first.root ? found : found.map(asOnlyResult);
  if (second) {
    issues.push(fault('many-items', 'a second document starts here; expected one. readDump reads many', second));
  }
  throwOrWarn(issues, options);
  return first;
}

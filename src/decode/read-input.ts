import { fault } from '../issue/fault.js';
import type { Issue } from '../issue/issue.js';
import { IssueList } from '../issue/issue-list.js';
import { OFFERS, type OwnOffers, withOffers } from '../issue/offers.js';
import { type ReadOptions, throwOrWarn } from '../issue/options.js';
import { asOnlyResult } from './cost.js';
import type { Reading } from './read-typed-tree.js';

/** The issues of all documents of an input, until there are too many to hold. */
export function issuesOf(readings: Iterable<Reading>, offers: OwnOffers = {}): Issue[] {
  const issues = new IssueList();
  for (const reading of readings) {
    issues.add(reading);
    if (issues.isFull) break;
  }
  return issues.all.map((issue) => withOffers(issue, offers));
}

/** What the one document of an input gave. Throws an `ArmoryError` unless that is a whole typed tree. */
export function onlyReading(readings: Iterable<Reading>, options: ReadOptions, offers: OwnOffers = {}): Reading {
  const [first, second] = readings as Iterable<Reading> & [Reading, Reading?];
  const found = issuesOf(second ? [first, second] : [first], offers);
  const issues = first.root ? found : found.map(asOnlyResult);
  if (second) {
    const wayOut = offers.readMany ?? OFFERS.readMany;
    issues.push(fault('many-items', `a second document starts here; expected one. ${wayOut}`, second));
  }
  throwOrWarn(issues, options);
  return first;
}

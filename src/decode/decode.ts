import type { ItemTooltip, Page } from '../../generated/types.js';
import { errorAt, type Issue, toIssue } from '../xml/issue.js';
import { type InputOptions, isError, type ReadOptions, settle } from '../xml/options.js';
import { split } from '../xml/split.js';
import { type Reading, readDocument } from './read-document.js';
import { rootNames } from './schema.js';

/** Every issue of every document in the input. Bad input never makes it throw. */
export function validate(xml: string | Uint8Array, options: InputOptions = {}): Issue[] {
  const issues: Issue[] = [];
  for (const document of split(xml, options, rootNames)) {
    for (const finding of readDocument(document, true).findings) issues.push(toIssue(finding));
  }
  return issues;
}

/** The whole typed tree of one document. A bare `itemTooltips` or `itemTooltip` is wrapped in a page. */
export function decode(xml: string | Uint8Array, options: ReadOptions = {}): Page {
  const readings = readUntilSecond(xml, options, () => 1);
  const [first, second] = readings as [Reading, Reading?];
  const issues = readings.flatMap(({ findings, page }) => (page ? findings : findings.map(insist)));
  if (second)
    issues.push(errorAt(second, 'many-items', 'a second document starts here; expected one. readDump reads many'));
  settle(issues, options);
  return first.page as Page;
}

/** The one requested tooltip of the input. */
export function decodeTooltip(xml: string | Uint8Array, options: ReadOptions, file?: string): ItemTooltip {
  const readings = readUntilSecond(xml, options, ({ tooltips }) => tooltips.length);
  const last = readings.at(-1) as Reading;
  const [tooltip, second] = readings.flatMap(({ tooltips }) => tooltips);
  let issues: Issue[] = readings.flatMap(({ findings }) => findings);
  if (!tooltip) issues = issues.map(insist);
  if (second) {
    issues.push(errorAt(last, 'many-items', 'the input holds more than one item; expected one. readDump reads many'));
  } else if (!tooltip && (last.kind === 'item-info' || !issues.some(isError))) {
    issues.unshift(
      errorAt(last, 'wrong-document', "this is an item-info page; an Item needs the item's tooltip, item-tooltip.xml"),
    );
  }
  settle(file === undefined ? issues : issues.map((issue) => ({ ...issue, file })), options);
  return tooltip as ItemTooltip;
}

/** Reads documents until they add up to two of what is asked for: more would not change the answer. */
function readUntilSecond(
  xml: string | Uint8Array,
  options: ReadOptions,
  count: (reading: Reading) => number,
): Reading[] {
  const readings: Reading[] = [];
  let total = 0;
  for (const document of split(xml, options, rootNames)) {
    const reading = readDocument(document, options.strict);
    readings.push(reading);
    total += count(reading);
    if (total > 1) break;
  }
  return readings;
}

/** What is only a warning in a dump is an error for a caller who asked for this one result. */
function insist(issue: Issue): Issue {
  return issue.code === 'no-item' || issue.code === 'wrong-document' ? { ...issue, severity: 'error' } : issue;
}

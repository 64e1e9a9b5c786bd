import type { ItemTooltip } from '../../generated/types.js';
import { asOnlyResult } from '../decode/cost.js';
import { split } from '../documents/split.js';
import { readOneFile } from '../files/read-file.js';
import { fault } from '../issue/fault.js';
import { type Issue, isError } from '../issue/issue.js';
import { IssueList } from '../issue/issue-list.js';
import { DEFAULT_MAX_BYTES, tooLarge } from '../issue/limits.js';
import { CONVERT, OFFERS, type OwnOffers, withOffers } from '../issue/offers.js';
import { type ReadOptions, throwOrWarn } from '../issue/options.js';
import type { Item } from './item.js';
import { builtInTooltips, type PageReading, readPage } from './read-page.js';
import { ARMORY } from './schema.js';
import { project } from './to-item.js';

const WITHOUT_OPTIONS: OwnOffers = {
  raiseLimit: 'use decodeItem or readDump, which can raise the limit',
  mendEncoding: `${CONVERT}, or give its bytes to decodeItem and name their encoding`,
};

/**
 * The item of a tooltip file, plain or gzipped. It takes no options, so that `files.map(parseItem)` works;
 * `decodeItem` does.
 *
 * @throws {ArmoryError} unless the file holds exactly one item that can be read without doubt.
 */
export function parseItem(filename: string | URL): Item {
  const message = tooLarge(DEFAULT_MAX_BYTES, 'the file', WITHOUT_OPTIONS.raiseLimit);
  const { file, bytes } = readOneFile(filename, DEFAULT_MAX_BYTES, { tooLarge: message, forXml: 'decodeItem' });
  return project(onlyTooltip(bytes, {}, file));
}

/**
 * The item of a tooltip document.
 *
 * @throws {ArmoryError} unless the input holds exactly one item that can be read without doubt.
 */
export function decodeItem(xml: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): Item {
  return project(onlyTooltip(xml, options));
}

/** `file` is that of `parseItem`. */
function onlyTooltip(xml: string | Uint8Array | ArrayBuffer, options: ReadOptions, file?: string): ItemTooltip {
  const found = new IssueList();
  const tooltips: ItemTooltip[] = [];
  let last: PageReading | undefined;
  for (const document of split(xml, options, ARMORY.outline)) {
    last = readPage(document, { strict: options.strict });
    found.add(last);
    // Past a second tooltip, more would not change the answer.
    tooltips.push(...builtInTooltips(last).slice(0, 2));
    if (tooltips.length > 1 || found.isFull) break;
  }
  const issues = tooltips.length === 0 ? whyNone(found.all, last) : found.all;
  if (tooltips.length > 1) {
    issues.push(fault('many-items', `the input holds more than one item; expected one. ${OFFERS.readMany}`, last));
  }
  const asForCaller = (issue: Issue): Issue =>
    file === undefined ? issue : withOffers({ ...issue, file }, WITHOUT_OPTIONS);
  throwOrWarn(issues.map(asForCaller), options);
  return tooltips[0] as ItemTooltip;
}

/** The issues of an input that gave no tooltip, with at least one error. */
function whyNone(found: Issue[], last: PageReading | undefined): Issue[] {
  const issues = found.map(asOnlyResult);
  if (last?.kind !== 'item-info' && issues.some(isError)) return issues;
  const message = "this is an item-info page; an Item needs the item's tooltip, item-tooltip.xml";
  // What is wrong with an earlier document is why that gave no tooltip.
  const ofEarlierDocuments = Math.max(0, issues.length - (last?.faults.length ?? 0));
  return issues.toSpliced(ofEarlierDocuments, 0, fault('wrong-document', message, last));
}

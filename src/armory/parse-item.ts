import type { ItemTooltip } from '../../generated/types.js';
import { NOTHING_TO_GIVE, readInput } from '../decode/read-input.js';
import { readOneFile } from '../files/read-file.js';
import { fault, promoteToErrors } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import { DEFAULT_MAX_BYTES, tooLarge } from '../issue/limits.js';
import { type ReadOptions, throwOrWarn } from '../issue/options.js';
import type { Item } from './item.js';
import { readArmoryPage } from './pages.js';
import type { PageReading } from './read-page.js';
import { ARMORY } from './schema.js';
import { toItem } from './to-item.js';

/**
 * The item of a tooltip file, plain or gzipped. It takes no options, so that `files.map(parseItem)` works;
 * `decodeItem` does.
 *
 * @throws {ArmoryError} unless the file holds exactly one item that can be read without doubt.
 */
export function parseItem(filename: string | URL): Item {
  const message = `${tooLarge(DEFAULT_MAX_BYTES)}, or use readDump for many documents`;
  const { file, bytes } = readOneFile(filename, DEFAULT_MAX_BYTES, message);
  return toItem(onlyTooltip(bytes, {}, file));
}

/**
 * The item of a tooltip document.
 *
 * @throws {ArmoryError} unless the input holds exactly one item that can be read without doubt.
 */
export function decodeItem(xml: string | Uint8Array, options: ReadOptions = {}): Item {
  return toItem(onlyTooltip(xml, options));
}

function onlyTooltip(xml: string | Uint8Array, options: ReadOptions, file?: string): ItemTooltip {
  let tooltips: ItemTooltip[] = [];
  let last: PageReading | undefined;
  // Past a second tooltip, more would not change the answer.
  const issues = readInput(xml, options, ARMORY, readArmoryPage, (reading) => {
    last = reading;
    tooltips = tooltips.length > 0 ? tooltips.concat(reading.tooltips) : reading.tooltips;
    return tooltips.length > 1;
  });
  if (tooltips.length === 0) promoteToErrors(issues, NOTHING_TO_GIVE);
  if (tooltips.length > 1) {
    issues.push(fault('many-items', 'the input holds more than one item; expected one. readDump reads many', last));
  } else if (tooltips.length === 0 && (last?.kind === 'item-info' || !issues.some(isError))) {
    issues.unshift(
      fault('wrong-document', "this is an item-info page; an Item needs the item's tooltip, item-tooltip.xml", last),
    );
  }
  for (const issue of issues) issue.file = file;
  throwOrWarn(issues, options);
  return tooltips[0] as ItemTooltip;
}

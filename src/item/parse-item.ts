import { decodeTooltip } from '../decode/decode.js';
import { DEFAULT_MAX_BYTES, tooLarge } from '../xml/limits.js';
import type { ReadOptions } from '../xml/options.js';
import { readOneFile } from '../xml/read-file.js';
import type { Item } from './item.js';
import { toItem } from './to-item.js';

/**
 * The item of a tooltip file, plain or gzipped. It takes no options, so that `files.map(parseItem)` works;
 * `decodeItem` does.
 *
 * @throws {ArmoryError} unless the file holds exactly one item that can be read without doubt.
 */
export function parseItem(filename: string | URL): Item {
  const { file, bytes } = readOneFile(
    filename,
    DEFAULT_MAX_BYTES,
    `${tooLarge(DEFAULT_MAX_BYTES)}, or use readDump for many documents`,
  );
  return toItem(decodeTooltip(bytes, {}, file));
}

/**
 * The item of a tooltip document.
 *
 * @throws {ArmoryError} unless the input holds exactly one item that can be read without doubt.
 */
export function decodeItem(xml: string | Uint8Array, options: ReadOptions = {}): Item {
  return toItem(decodeTooltip(xml, options));
}

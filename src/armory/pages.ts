import type { Page } from '../../generated/types.js';
import type { Field } from '../decode/binding.js';
import { issuesOf, onlyReading } from '../decode/read-input.js';
import { split } from '../documents/split.js';
import { encodeTree } from '../encode/encode.js';
import type { Issue } from '../issue/issue.js';
import type { InputOptions, ReadOptions } from '../issue/options.js';
import { PAGE } from './paths.js';
import { type PageReading, readPage } from './read-page.js';
import { ARMORY } from './schema.js';

/** Every issue of every document in the input. Bad input never makes it throw. */
export function validate(xml: string | Uint8Array | ArrayBuffer, options: InputOptions = {}): Issue[] {
  return issuesOf(readPages(xml, { ...options, strict: true }));
}

/** The whole typed tree of one document. A bare `itemTooltips` or `itemTooltip` is wrapped in a page. */
export function decode(xml: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): Page {
  return onlyReading(readPages(xml, options), options).value as Page;
}

/** Writes a typed tree as the Armory's XML, to be saved as UTF-8. Throws an `ArmoryError` for an invalid tree. */
export function encode(page: Page): string {
  return encodeTree(page, ARMORY.roots.exactly(PAGE) as Field, ARMORY);
}

function* readPages(xml: string | Uint8Array | ArrayBuffer, options: ReadOptions): Generator<PageReading> {
  for (const document of split(xml, options, ARMORY.outline)) yield readPage(document, { strict: options.strict });
}

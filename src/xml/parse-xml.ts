import type { Fault } from '../issue/fault.js';
import { DEFAULT_MAX_BYTES } from '../issue/limits.js';
import { buildTree } from './build-tree.js';
import { isPlainlyWellFormed } from './plain.js';
import type { Entities } from './references.js';
import type { XmlNode } from './tree.js';
import { checkWellFormed } from './well-formed.js';

export interface TreeOptions {
  entities?: Entities;
  /** For formats without mixed content, where the white space ahead of a start tag means nothing. */
  dropIndentation?: boolean;
}

const INDENTATION = />[ \t\r\n]+<(?![/!?])/g;

/** The tree of one element's text, or the first reason why there is none. */
export function parseXml(
  text: string,
  { entities, dropIndentation }: TreeOptions = {},
  maxBytes: number = DEFAULT_MAX_BYTES,
): XmlNode | Fault<never> {
  // Indentation is a sixth of a typical document, and every later stage would pay for it.
  const lean = dropIndentation ? text.replace(INDENTATION, '><') : text;
  if (isPlainlyWellFormed(lean)) return buildTree(lean, entities, true);
  // In CDATA, what looks like indentation is content.
  return checkWellFormed(text, entities, maxBytes) ?? buildTree(text.includes('<![') ? text : lean, entities);
}

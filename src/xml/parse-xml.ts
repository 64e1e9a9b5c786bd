import type { Fault } from '../issue/fault.js';
import { DEFAULT_MAX_BYTES } from '../issue/limits.js';
import { buildTree } from './build-tree.js';
import { isPlainlyWellFormed } from './plain.js';
import type { Entities } from './references.js';
import type { XmlNode } from './tree.js';
import { checkWellFormed } from './well-formed.js';

export interface TreeOptions {
  entities?: Entities;
  /** For formats without mixed content, where the white space between elements means nothing. */
  dropIndentation?: boolean;
}

// Ahead of a start tag, or between two end tags.
const INDENTATION = /[\r\n](?<=>[\r\n])[ \t\r\n]*(?=<[^/!?]|<\/(?<=<\/[\w.-]+>[ \t\r\n]+<\/))/g;

/** The tree of one element's text, or the first reason why there is none. */
export function parseXml(
  text: string,
  { entities, dropIndentation }: TreeOptions = {},
  maxBytes: number = DEFAULT_MAX_BYTES,
  firstLine = 1,
): XmlNode | Fault<never> {
  const fault = isPlainlyWellFormed(text) ? undefined : checkWellFormed(text, entities, maxBytes, firstLine);
  if (fault) return fault;
  // Indentation is a sixth of a typical document, and every later stage would pay for it. In CDATA it is content.
  const compact = dropIndentation && !text.includes('<![') ? text.replace(INDENTATION, '') : text;
  return buildTree(compact, entities);
}

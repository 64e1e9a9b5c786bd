import { BINARY_DATA } from '../documents/mishaps.js';
import { parseDocument } from '../documents/parse-document.js';
import type { SourceDocument } from '../documents/source-document.js';
import { findSwallowedRoot } from '../documents/swallowed.js';
import { type Fault, fault, locate } from '../issue/fault.js';
import { isBinary } from '../issue/legible.js';
import type { Position } from '../issue/position.js';
import { clip } from '../issue/printable.js';
import type { XmlNode } from '../xml/tree.js';
import type { Field, Fields } from './binding.js';
import { decideCosts } from './cost.js';
import { examine } from './examine.js';
import { nearestName } from './nearest.js';
import type { Schema } from './schema.js';
import { locateInTree, type Spot } from './spot.js';
import { withoutFalsePromises } from './unknown-name.js';

/** All that is learnt from one document, which starts at this position. */
export interface Reading extends Position {
  /** Its root element's declaration, and the typed tree; absent where nothing of it can be trusted. */
  root?: Field;
  value?: unknown;
  faults: Fault<Spot>[];
}

const HTML_ROOT = /^(html|head|body|meta|script)$/i;

/** Reads a document by any schema. */
export function readTypedTree(document: SourceDocument, schema: Schema, strict?: boolean): Reading {
  const { line, column } = document;
  const { tree, root, faults: around } = parseRoot(document, schema);
  const checked = tree && root && examine({ document, tree, root }, schema);
  const found = mergeFaults(around, checked?.faults ?? [], document);
  const { faults, isDocumentLost } = decideCosts(found, { strict });
  if (isDocumentLost || checked?.value === undefined) return { line, column, faults };
  return { line, column, root, value: checked.value, faults };
}

/** A document's tree of elements and the declaration of its root, or else the reason among the faults. */
export function parseRoot(
  document: SourceDocument,
  schema: Schema,
): { tree?: XmlNode; root?: Field; faults: Fault<Spot>[] } {
  const root = schema.roots.find(document.root ?? '');
  // HTML is seldom well-formed, and saying so would not help.
  if (document.root && !root) {
    const message = isBinary(document.text) ? BINARY_DATA : describeRoot(document.root, schema.roots);
    return { faults: locate([fault('wrong-document', message)], document) };
  }
  const { tree, faults } = parseDocument(document, schema);
  const swallowed = tree && findSwallowedRoot(document.text, schema.outline.neverInSections);
  return swallowed ? { faults: faults.concat(locate([swallowed], document)) } : { tree, root, faults };
}

function describeRoot(name: string, roots: Fields): string {
  const names = roots.all.map((root) => `<${root.name}>`).join(', ');
  const expected = names === '' ? 'the global elements, but the schema has none' : clip(names, 200);
  if (HTML_ROOT.test(name)) {
    return `this is an HTML page; expected one of ${expected}. Save a page's source, not its view`;
  }
  const nearest = nearestName(name, roots);
  const hint = nearest ? `; did you mean ${nearest}?` : '';
  return `the root element is <${clip(name)}>; expected one of ${expected}${hint}`;
}

/** Places the faults of a document's tree, and joins them with those found around it, in the order of the text. */
export function mergeFaults(around: Fault<Spot>[], inside: Fault<Spot>[], document: SourceDocument): Fault<Spot>[] {
  if (around.length + inside.length === 0) return around;
  const faults = withoutFalsePromises(around.concat(locateInTree(inside, document)));
  return faults.sort((a, b) => a.line - b.line || a.column - b.column);
}

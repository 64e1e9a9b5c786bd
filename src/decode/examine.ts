import type { SourceDocument } from '../documents/source-document.js';
import type { XmlNode } from '../xml/tree.js';
import type { Field } from './binding.js';
import { type Checked, check } from './check.js';
import { withInnerTextJudged } from './inner-text.js';
import { withLosses } from './losses.js';
import type { Schema } from './schema.js';

/** A well-formed document, and the declaration of its root. */
export interface Rooted {
  document: SourceDocument;
  tree: XmlNode;
  root: Field;
}

/**
 * The stages that every reader shares: it checks a tree, marks its losses and judges its stray text. A whole element
 * named `itemName` counts as a value that could be lost.
 */
export function examine({ document, tree, root }: Rooted, schema: Schema, itemName?: string): Checked {
  const checked = check(tree, root, schema);
  if (checked.value === undefined) return checked;
  const losses = withLosses(checked.faults, root, schema, itemName);
  return { value: checked.value, faults: withInnerTextJudged(losses, root, document) };
}

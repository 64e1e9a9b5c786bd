import type { SourceDocument } from '../documents/source-document.js';
import type { XmlNode } from '../xml/tree.js';
import type { Field } from './binding.js';
import { type Checked, check, withinLimit } from './check.js';
import { findValuesInDoubt } from './doubt.js';
import { withLosses } from './losses.js';
import type { Schema } from './schema.js';

/** A well-formed document, and the declaration of its root. */
export interface Rooted {
  document: SourceDocument;
  tree: XmlNode;
  root: Field;
}

/**
 * The stages that every reader shares: it checks a tree, marks its losses, looks for doubts and applies the limit on
 * issues. A whole element named `itemName` counts as a value that could be lost.
 */
export function examine({ document, tree, root }: Rooted, schema: Schema, itemName?: string): Checked {
  const checked = check(tree, root, schema);
  if (checked.value === undefined) return checked;
  const losses = withLosses(checked.faults, root, schema, itemName);
  const doubts = findValuesInDoubt(tree, root, document, checked.faults);
  return withinLimit({ value: checked.value, faults: doubts.concat(losses) });
}

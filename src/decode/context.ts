import type { IssueCode } from '../issue/issue.js';
import type { XmlNode } from '../xml/tree.js';
import type { Field, TextType } from './binding.js';
import type { Schema } from './schema.js';
import type { Spot } from './spot.js';

/** What binding one document works with. */
export interface Context {
  schema: Schema;
  /** The message is the name of the spot, and then `predicate`. */
  report(spot: Spot, code: IssueCode, predicate: string): void;
  reportValue(spot: Spot, text: string, expected: string): void;
  /** Takes note of the `xs:ID`, `xs:IDREF` and like values of a text, which depend on the rest of the document. */
  noteNames(text: string, type: TextType, spot: Spot): void;
  /** Binds and validates an element, or one attribute of it, to which a wildcard led. */
  check(node: XmlNode, field: Field, attribute?: string): unknown;
}

import { type Fault, fault, locate, type Passage } from '../issue/fault.js';
import type { IssueCode } from '../issue/issue.js';
import { clip } from '../issue/printable.js';
import { SourceMap } from '../xml/source-map.js';
import type { XmlNode } from '../xml/tree.js';
import type { Binding } from './binding.js';

/** The place in a tree that a fault is about. */
export interface Spot {
  node: XmlNode;
  attribute?: string;
  /** Which run of the node's own text is meant. */
  textRun?: number;
  /** For an unknown name or stray text, the type that has no place for it. */
  owner?: Binding;
  /** What would be lost by passing over that name or text. */
  loss?: Loss;
}

/** A value that the schema knows, but that stands where it has no place. */
export interface Loss {
  /** The element that it belongs in, and the name of its field there, if that is known. */
  parent: XmlNode;
  name?: string;
  /** Whether that element ended before the value. */
  isClosedEarly?: boolean;
  /** Whether the schema may as well lack a declaration here: for instance, where the known one is only a guess. */
  couldBeUndeclared?: boolean;
}

export function faultAt(subject: Spot, code: IssueCode, message: string): Fault<Spot> {
  return fault(code, message, { subject });
}

/** Equal for two spots at the same element or attribute of one tree. */
export function placeOf(spot: Spot | undefined): string {
  return `${spot?.node.index} ${spot?.attribute}`;
}

/** Gives the faults of a tree their paths and places in its text. */
export function locateInTree(faults: Fault<Spot>[], passage: Passage): Fault<Spot>[] {
  if (faults.length === 0) return faults;
  const map = new SourceMap(passage.text);
  for (const each of faults) {
    if (!each.subject) continue;
    const { node, attribute, textRun } = each.subject;
    each.offset = textRun === undefined ? map.offsetOf(node, attribute) : map.offsetOfText(node, textRun);
    each.path = map.pathOf(node, attribute);
  }
  return locate(faults, passage);
}

/** How a message names a place: `itemTooltip/armor` or `armor/@armorBonus`. */
export function label({ name, parent }: XmlNode, attribute?: string): string {
  if (attribute !== undefined) return `${clip(name)}/@${clip(attribute)}`;
  return parent ? `${clip(parent.name)}/${clip(name)}` : clip(name);
}

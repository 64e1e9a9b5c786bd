import { type Finding, locate, type Passage } from '../xml/finding.js';
import type { IssueCode } from '../xml/issue.js';
import { clip } from '../xml/printable.js';
import { SourceMap } from '../xml/source-map.js';
import type { XmlNode } from '../xml/tree.js';
import type { Binding } from './binding.js';

/** Something wrong at a node of the tree. */
export interface Problem {
  code: IssueCode;
  message: string;
  node: XmlNode;
  attribute?: string;
  /** Which run of the node's own text is meant. */
  textRun?: number;
  /** For an unknown name, the type that lacks it. */
  owner?: Binding;
}

/** A finding that, if it is about the tree, still knows its node. */
export type TreeFinding = Finding<Problem>;

export function locateProblems(problems: Problem[], passage: Passage): TreeFinding[] {
  if (problems.length === 0) return [];
  const map = new SourceMap(passage.text);
  const faults = problems.map((problem) => {
    const { code, message, node, attribute, textRun } = problem;
    const offset = textRun === undefined ? map.offsetOf(node, attribute) : map.offsetOfText(node, textRun);
    return { code, message, offset, path: map.pathOf(node, attribute), about: problem };
  });
  return locate(faults, passage);
}

/** How a message names a place: `itemTooltip/armor` or `armor/@armorBonus`. */
export function label({ name, parent }: XmlNode, attribute?: string): string {
  if (attribute !== undefined) return `${name}/@${clip(attribute)}`;
  return parent ? `${parent.name}/${clip(name)}` : clip(name);
}

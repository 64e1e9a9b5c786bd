import type { ItemTooltip, ItemTooltips, Page } from '../../generated/types.js';
import { locate } from '../xml/finding.js';
import type { Issue } from '../xml/issue.js';
import { isBlank } from '../xml/markup.js';
import { isError, tolerate } from '../xml/options.js';
import { parseDocument } from '../xml/parse-document.js';
import type { Position } from '../xml/position.js';
import type { SourceDocument } from '../xml/source-document.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import { check } from './check.js';
import { describeForeignRoot, describeOtherPage } from './other-documents.js';
import { locateProblems, type Problem, type TreeFinding } from './problem.js';
import { roots, validatorOf } from './schema.js';

/** `other-page` is an Armory page that the schema does not cover; `unknown` is anything that could not be told. */
export type DocumentKind = 'tooltip' | 'item-info' | 'no-item' | 'other-page' | 'unknown';

/** All that is learnt from one document, which starts at this position. */
export interface Reading extends Position {
  kind: DocumentKind;
  /** Absent where there is an error. */
  page?: Page;
  /** The requested tooltips that are neither empty nor touched by an error. */
  tooltips: ItemTooltip[];
  findings: TreeFinding[];
}

const NO_ITEM = "holds no item; this is the Armory's reply to an unknown id";

export function readDocument(document: SourceDocument, strict: boolean | undefined): Reading {
  const { line, column } = document;
  const refuse = (kind: DocumentKind, findings: TreeFinding[]): Reading => ({
    kind,
    line,
    column,
    tooltips: [],
    findings,
  });
  const wrongDocument = (message: string, severity: Issue['severity']): TreeFinding[] =>
    locate([{ code: 'wrong-document', message, offset: 0 }], document).map((finding) => ({ ...finding, severity }));

  // HTML is seldom well-formed, and saying so would not help.
  const root = roots.find(document.root ?? '');
  if (document.root && !root) return refuse('unknown', wrongDocument(describeForeignRoot(document.root), 'error'));
  const { tree, findings: around } = parseDocument(document, { dropIndentation: true });
  if (!tree || !root) return refuse('unknown', tolerate(around, strict));
  const other = describeOtherPage(tree, root);
  if (other)
    return refuse(
      other.isArmory ? 'other-page' : 'unknown',
      wrongDocument(other.message, other.isArmory ? 'warning' : 'error'),
    );

  const { value, problems } = check(tree, root, validatorOf(root));
  const page = wrap(value, root.name);
  const tooltips = page.itemTooltips?.itemTooltip ?? [];
  const filled = tooltips.filter(hasContent);
  const kind = filled.length > 0 ? 'tooltip' : hasContent(page.itemInfo) ? 'item-info' : 'no-item';
  if (kind !== 'no-item' && filled.length === tooltips.length && problems.length + around.length === 0) {
    return { kind, line, column, page, tooltips, findings: [] };
  }

  const nodes = requestedNodes(tree);
  const empty =
    kind === 'no-item' ? [nodes[0] ?? elementsOf(tree)[0] ?? tree] : nodes.filter((_, at) => !hasContent(tooltips[at]));
  const noItems = empty.map((node): Problem => ({ code: 'no-item', message: `<${node.name}> ${NO_ITEM}`, node }));
  const inside = locateProblems(problems.concat(noItems), document);
  for (const finding of inside) if (finding.code === 'no-item') finding.severity = 'warning';
  const findings = tolerate<TreeFinding>([...around, ...inside], strict).sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
  const errors = findings.filter(isError);
  if (errors.length === 0) return { kind, line, column, page, tooltips: filled, findings };
  return { kind, line, column, tooltips: unharmed(tooltips, nodes, errors), findings };
}

function wrap(value: unknown, root: string): Page {
  if (root === 'itemTooltip') return { itemTooltips: { itemTooltip: [value as ItemTooltip] } };
  return root === 'itemTooltips' ? { itemTooltips: value as ItemTooltips } : (value as Page);
}

function hasContent(value: unknown): boolean {
  if (typeof value === 'string') return !isBlank(value);
  if (typeof value !== 'object') return value !== undefined;
  for (const key in value) if (hasContent(value[key as keyof object])) return true;
  return false;
}

/** The elements from which `page.itemTooltips.itemTooltip` was bound. */
function requestedNodes(tree: XmlNode): XmlNode[] {
  const isNamed = (name: string) => (node: XmlNode) => roots.find(node.name)?.name === name;
  if (isNamed('itemTooltip')(tree)) return [tree];
  const list = [tree, ...elementsOf(tree)].find(isNamed('itemTooltips'));
  return list ? elementsOf(list).filter(isNamed('itemTooltip')) : [];
}

/** An error inside one tooltip costs only that tooltip; one anywhere else costs them all. */
function unharmed(tooltips: ItemTooltip[], nodes: XmlNode[], errors: TreeFinding[]): ItemTooltip[] {
  const requested = new Set(nodes);
  const harmed = new Set<XmlNode | undefined>();
  for (const { about } of errors) {
    let node = about?.node;
    while (node && !requested.has(node)) node = node.parent;
    if (!node) return [];
    harmed.add(node);
  }
  return tooltips.filter((tooltip, at) => !harmed.has(nodes[at]) && hasContent(tooltip));
}

import type { ItemInfo, ItemTooltip } from '../../generated/types.js';
import type { Field } from '../decode/binding.js';
import { type Checked, check } from '../decode/check.js';
import { decideCosts } from '../decode/cost.js';
import { findValuesInDoubt } from '../decode/doubt.js';
import { withLosses } from '../decode/losses.js';
import { mergeFaults, parseRoot, type Reading } from '../decode/read-typed-tree.js';
import type { Spot } from '../decode/spot.js';
import type { SourceDocument } from '../documents/source-document.js';
import { type Fault, fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import { MAX_ISSUES, tooManyIssues } from '../issue/limits.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import { describeOtherPage, isErrorPage } from './other-page.js';
import { INFO, PAGE, TOOLTIP, TOOLTIP_PATH, TOOLTIPS } from './paths.js';
import { hasContent, noItem, requestedNodes, requestedValues } from './requested.js';
import { isHiddenByGuess, reread, shapesOf, withRereadErrors } from './reread.js';
import { ARMORY, type PageSchema } from './schema.js';

/** `other-page` is an Armory page that the schema does not cover; `unknown` is anything that could not be told. */
export type DocumentKind = 'tooltip' | 'item-info' | 'no-item' | 'other-page' | 'unknown';

/** By the Armory's schema, `value` is a `Page`. It is there after an error too, if that touches only tooltips. */
export interface PageReading extends Reading {
  kind: DocumentKind;
  /** The requested tooltips that are neither empty nor touched by an error. */
  tooltips: ItemTooltip[];
  /** Where a schema has shaped them its own way: each of them as the projection knows it, if it can take that. */
  builtInShapes?: ReadonlyMap<unknown, ItemTooltip>;
  /** Its elements, if it is a well-formed page that a schema might grow to cover. */
  tree?: XmlNode;
}

export interface PageOptions {
  schema?: PageSchema;
  strict?: boolean;
  /** Whether the tooltips must have the built-in schema's shape, as the projection needs, whatever `schema` says. */
  forItems?: boolean;
}

/** The way from a document's text to its tooltips, stage by stage. */
export function readPage(document: SourceDocument, options: PageOptions = {}): PageReading {
  const { schema = ARMORY, strict } = options;
  const { line, column } = document;
  const { tree, root, faults: around } = parseRoot(document, schema);
  const withoutValue = (kind: DocumentKind, inside: Fault<Spot>[]): PageReading => {
    const { faults } = decideCosts(mergeFaults(around, inside, document), { strict });
    return { line, column, kind, tooltips: [], faults, tree: tree && !isErrorPage(tree) ? tree : undefined };
  };
  if (!tree || !root) return withoutValue('unknown', []);

  const other = schema.isArmory ? describeOtherPage(tree, root) : undefined;
  if (other) return withoutValue(isError(other) ? 'unknown' : 'other-page', [other]);

  const { value, faults: checked } = check(tree, root, schema);
  if (value === undefined) return withoutValue('unknown', checked);

  const { tooltips, builtInShapes, faults: found } = findTooltips({ tree, root, value, faults: checked }, options);
  const kind = kindOf(value, root, tooltips, schema);
  const nodes = requestedNodes(tree, root.name);
  const empty = emptyElements(tree, kind, nodes, tooltips);
  const inside = findValuesInDoubt(tree, document, checked).concat(found, empty.map(noItem));
  if (inside.length > MAX_ISSUES) return withoutValue('unknown', [fault('limit', tooManyIssues())]);

  const costs = decideCosts(mergeFaults(around, inside, document), { strict, items: nodes });
  const { faults, lostItems } = costs;
  if (costs.isDocumentLost) return { line, column, kind, tooltips: [], faults, tree };
  const sound = tooltips.filter((tooltip, at) => !lostItems.has(nodes[at] as XmlNode) && hasContent(tooltip));
  return {
    line,
    column,
    kind,
    ...asPage(value, root, schema),
    tooltips: sound as ItemTooltip[],
    builtInShapes,
    faults,
    tree,
  };
}

/** The requested tooltips of a checked page, and its faults with what each would lose. */
function findTooltips(
  { tree, root, value, faults: checked }: Checked & { tree: XmlNode; root: Field },
  { schema = ARMORY, forItems }: PageOptions,
): { tooltips: unknown[]; faults: Fault<Spot>[] } & Pick<PageReading, 'builtInShapes'> {
  const tooltips = requestedValues(value, root.name);
  // A tooltip in a character sheet is a part of that page, and no item of its own.
  if (schema !== ARMORY && isOtherArmoryPage(tree)) {
    return { tooltips, builtInShapes: new Map(), faults: withLosses(checked, root, schema) };
  }
  // Another schema may not have grown as far as its tooltips yet.
  const faults = withLosses(checked, root, schema, schema.isArmory ? TOOLTIP : undefined);
  if (schema === ARMORY || !(forItems || schema.isArmory)) return { tooltips, faults };

  const builtIn = reread(tree, root.name);
  if (forItems) return { tooltips: builtIn.tooltips, faults: withRereadErrors(faults, builtIn.errors) };
  const hidden = builtIn.errors.filter((error) => isHiddenByGuess(error, root));
  return { tooltips, builtInShapes: shapesOf(tooltips, builtIn), faults: withRereadErrors(faults, hidden) };
}

/** The elements that should have held an item and do not. Of a page with no item at all, only one is named. */
function emptyElements(tree: XmlNode, kind: DocumentKind, nodes: XmlNode[], tooltips: unknown[]): XmlNode[] {
  if (kind === 'no-item') return [nodes[0] ?? elementsOf(tree)[0] ?? tree];
  return nodes.filter((_, at) => at < tooltips.length && !hasContent(tooltips[at]));
}

function isOtherArmoryPage(tree: XmlNode): boolean {
  const root = ARMORY.roots.find(tree.name);
  return root !== undefined && describeOtherPage(tree, root)?.severity === 'warning';
}

/** From each of a page's tooltips to the same in the shape that the projection knows. */
export function projectableTooltips({ tooltips, builtInShapes }: PageReading): ReadonlyMap<unknown, ItemTooltip> {
  return builtInShapes ?? new Map(tooltips.map((tooltip) => [tooltip, tooltip]));
}

/** A document's typed tree, unless it has an error or no item. */
export function wholeTree({ kind, value, faults }: PageReading): unknown {
  return kind === 'no-item' || faults.some(isError) ? undefined : value;
}

/** A bare `itemTooltips` or `itemTooltip` is given the page that it was cut from. */
function asPage(value: unknown, root: Field, { roots, isArmory }: PageSchema): Pick<Reading, 'root' | 'value'> {
  if (!isArmory || (root.name !== TOOLTIP && root.name !== TOOLTIPS)) return { root, value };
  const tooltips = root.name === TOOLTIP ? { [TOOLTIP]: [value] } : value;
  return { root: roots.exactly(PAGE), value: { [TOOLTIPS]: tooltips } };
}

function kindOf(value: unknown, { name, type }: Field, tooltips: unknown[], { hasTooltips }: PageSchema): DocumentKind {
  if (tooltips.some(hasContent)) return 'tooltip';
  const page = (value ?? {}) as Record<string, unknown>;
  if (name === PAGE && holdsInfo(page[INFO] as ItemInfo | undefined)) return 'item-info';
  const isItemPart = ({ key }: Field): boolean => key === TOOLTIPS || key === INFO;
  const parts = type.children.all.filter(({ key }) => page[key] !== undefined);
  const isOther = !TOOLTIP_PATH.includes(name) || (name === PAGE && parts.length > 0 && !parts.some(isItemPart));
  return isOther || !hasTooltips ? 'other-page' : 'no-item';
}

/** The search box is there in the reply to an unknown id too. */
function holdsInfo(info: ItemInfo | undefined): boolean {
  return hasContent({ ...info, miniSearch: undefined } satisfies ItemInfo);
}

import type { ItemInfo, ItemTooltip } from '../../generated/types.js';
import type { Field } from '../decode/binding.js';
import { withinLimit } from '../decode/check.js';
import { decideCosts } from '../decode/cost.js';
import { examine } from '../decode/examine.js';
import { mergeFaults, parseRoot, type Reading } from '../decode/read-typed-tree.js';
import type { Spot } from '../decode/spot.js';
import type { SourceDocument } from '../documents/source-document.js';
import type { Fault } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import { describeOtherPage, isErrorPage } from './other-page.js';
import { INFO, PAGE, TOOLTIP, TOOLTIP_PATH, TOOLTIPS } from './paths.js';
import { type Bound, hasContent, noItem } from './requested.js';
import { findTooltips, itemNameFor, type Tooltip } from './reread.js';
import { ARMORY, type PageSchema } from './schema.js';

/** `other-page` is an Armory page that the schema does not cover; `unknown` is anything that could not be told. */
export type DocumentKind = 'tooltip' | 'item-info' | 'no-item' | 'other-page' | 'unknown';

/** By the Armory's schema, `value` is a `Page`. It is there after an error too, if that touches only tooltips. */
export interface PageReading extends Reading {
  kind: DocumentKind;
  /** The requested tooltips that are neither empty nor touched by an error. */
  tooltips: Tooltip[];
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
  const { schema = ARMORY, strict, forItems } = options;
  const { line, column } = document;
  const { tree, root, faults: around } = parseRoot(document, schema);
  const withoutValue = (kind: DocumentKind, inside: Fault<Spot>[]): PageReading => {
    const { faults } = decideCosts(mergeFaults(around, inside, document), { strict });
    return { line, column, kind, tooltips: [], faults, tree: tree && !isErrorPage(tree) ? tree : undefined };
  };
  if (!tree || !root) return withoutValue('unknown', []);

  const other = schema.isArmory ? describeOtherPage(tree, root) : undefined;
  if (other) return withoutValue(isError(other) ? 'unknown' : 'other-page', [other]);

  const examined = examine({ document, tree, root }, schema, itemNameFor(tree, schema));
  if (examined.value === undefined) return withoutValue('unknown', examined.faults);

  const page = { node: tree, field: root, value: examined.value };
  const { tooltips, faults: found } = findTooltips(page, examined.faults, schema, forItems);
  const kind = kindOfPage(page, tooltips, schema);
  const empty = emptyElements(tree, kind, tooltips).map(noItem);
  const inside = withinLimit({ value: page.value, faults: found.concat(empty) });
  if (inside.value === undefined) return withoutValue('unknown', inside.faults);

  const items = tooltips.map(({ node }) => node);
  const { faults, lostItems, isDocumentLost } = decideCosts(mergeFaults(around, inside.faults, document), {
    strict,
    items,
  });
  if (isDocumentLost) return { line, column, kind, tooltips: [], faults, tree };

  const sound = tooltips.filter(({ node, value }) => !lostItems.has(node) && hasContent(value));
  return { line, column, kind, ...asPage(page, schema), tooltips: sound, faults, tree };
}

/** The elements that should have held an item and do not. Of a page with no item at all, only one is named. */
function emptyElements(tree: XmlNode, kind: DocumentKind, tooltips: Tooltip[]): XmlNode[] {
  if (kind === 'no-item') return [tooltips[0]?.node ?? elementsOf(tree)[0] ?? tree];
  return tooltips.filter(({ value }) => value !== undefined && !hasContent(value)).map(({ node }) => node);
}

/** A page's tooltips in the shape that the projection knows. By the built-in schema and `forItems`, that is all. */
export function builtInTooltips({ tooltips }: PageReading): ItemTooltip[] {
  return tooltips.map(({ builtIn }) => builtIn).filter((tooltip) => tooltip !== undefined);
}

/** A document's typed tree, unless it has an error or no item. */
export function wholeTree({ kind, value, faults }: PageReading): unknown {
  return kind === 'no-item' || faults.some(isError) ? undefined : value;
}

/** A bare `itemTooltips` or `itemTooltip` is given the page that it was cut from. */
function asPage({ field: root, value }: Bound, { roots, isArmory }: PageSchema): Pick<Reading, 'root' | 'value'> {
  if (!isArmory || (root.name !== TOOLTIP && root.name !== TOOLTIPS)) return { root, value };
  const tooltips = root.name === TOOLTIP ? { [TOOLTIP]: [value] } : value;
  return { root: roots.exactly(PAGE), value: { [TOOLTIPS]: tooltips } };
}

function kindOfPage(
  { field: { name, type }, value }: Bound,
  tooltips: Tooltip[],
  { hasTooltips }: PageSchema,
): DocumentKind {
  if (tooltips.some((tooltip) => hasContent(tooltip.value))) return 'tooltip';
  const page = (value ?? {}) as Record<string, unknown>;
  if (name === PAGE && holdsInfo(page[INFO] as ItemInfo | undefined)) return 'item-info';
  const isItemPart = ({ key }: Field): boolean => key === TOOLTIPS || key === INFO;
  const parts = type.children.all.filter(({ key }) => page[key] !== undefined);
  const isOther = !TOOLTIP_PATH.includes(name) || (name === PAGE && parts.length > 0 && !parts.some(isItemPart));
  return isOther || !hasTooltips ? 'other-page' : 'no-item';
}

/** The search box is there in the reply to an unknown id too. */
function holdsInfo(info: ItemInfo | undefined): boolean {
  return hasContent({ ...info, miniSearch: undefined } satisfies Partial<ItemInfo>);
}

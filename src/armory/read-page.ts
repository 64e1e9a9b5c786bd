import type { ItemTooltip } from '../../generated/types.js';
import type { Field } from '../decode/binding.js';
import { check } from '../decode/check.js';
import { mergeFaults, parseRoot, type Reading } from '../decode/read-tree.js';
import type { Spot } from '../decode/spot.js';
import type { SourceDocument } from '../documents/source-document.js';
import { type Fault, fault, locate } from '../issue/fault.js';
import { isError } from '../issue/issue.js';
import { MAX_ISSUES, tooManyIssues } from '../issue/limits.js';
import { elementsOf, type XmlNode } from '../xml/tree.js';
import { describeOtherPage, isErrorPage } from './other-page.js';
import {
  hasContent,
  markLostTooltipsAsErrors,
  noItem,
  requestedNodes,
  requestedValues,
  tooltipOf,
} from './requested.js';
import { rereadForItems } from './reread.js';
import { ARMORY, type PageSchema, TOOLTIP_PATH } from './schema.js';

/** `other-page` is an Armory page that the schema does not cover; `unknown` is anything that could not be told. */
export type DocumentKind = 'tooltip' | 'item-info' | 'no-item' | 'other-page' | 'unknown';

/** By the Armory's schema, `value` is a `Page`. It is there after an error too, if that touches only tooltips. */
export interface PageReading extends Reading {
  kind: DocumentKind;
  /** The requested tooltips that are neither empty nor touched by an error. */
  tooltips: ItemTooltip[];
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
export function readPage(
  document: SourceDocument,
  { schema = ARMORY, strict, forItems }: PageOptions = {},
): PageReading {
  const { line, column } = document;
  const { tree, root, faults: around } = parseRoot(document, schema);
  const withoutValue = (kind: DocumentKind, faults: Fault<Spot>[]): PageReading => {
    return { line, column, kind, tooltips: [], faults, tree: tree && !isErrorPage(tree) ? tree : undefined };
  };
  if (!tree || !root) return withoutValue('unknown', mergeFaults(around, [], document, strict));

  const other = schema.isArmory ? describeOtherPage(tree, root) : undefined;
  if (other) return withoutValue(isError(other) ? 'unknown' : 'other-page', locate([other], document));

  const { value, faults: inside } = check(tree, root, schema);
  if (value === undefined) return withoutValue('unknown', mergeFaults(around, inside, document, strict));

  const tooltips = (
    forItems && schema !== ARMORY ? rereadForItems(tree, root.name, inside) : requestedValues(value, root.name)
  ) as ItemTooltip[];
  const kind = kindOf(value, root, tooltips, schema);
  const page = asPage(value, root, schema);
  const nodes = requestedNodes(tree, root.name);
  markLostTooltipsAsErrors(inside);
  const empty =
    kind === 'no-item'
      ? [nodes[0] ?? elementsOf(tree)[0] ?? tree]
      : nodes.filter((_, at) => at < tooltips.length && !hasContent(tooltips[at]));
  if (inside.length + empty.length > MAX_ISSUES)
    return withoutValue('unknown', locate([fault('limit', tooManyIssues())], document));
  const faults = mergeFaults(around, inside.concat(empty.map(noItem)), document, strict);

  // An error inside one tooltip costs only that tooltip; one anywhere else costs them all.
  const requested = new Set(nodes);
  const faulty = new Set(faults.filter(isError).map((error) => tooltipOf(error, requested)));
  if (faulty.has(undefined)) return withoutValue(kind, faults);
  const sound = tooltips.filter((tooltip, at) => !faulty.has(nodes[at]) && hasContent(tooltip));
  return { line, column, kind, ...page, tooltips: sound, faults, tree };
}

/** A document's typed tree, unless it has an error or no item. */
export function wholeTree({ kind, value, faults }: PageReading): unknown {
  return kind === 'no-item' || faults.some(isError) ? undefined : value;
}

/** A bare `itemTooltips` or `itemTooltip` is given the page that it was cut from. */
function asPage(value: unknown, root: Field, { roots, isArmory }: PageSchema): Pick<Reading, 'root' | 'value'> {
  if (!isArmory || !root.name.match(/^itemTooltips?$/)) return { root, value };
  const itemTooltips = root.name === 'itemTooltip' ? { itemTooltip: [value] } : value;
  return { root: roots.exactly('page'), value: { itemTooltips } };
}

function kindOf(value: unknown, { name, type }: Field, tooltips: unknown[], { hasTooltips }: PageSchema): DocumentKind {
  if (tooltips.some(hasContent)) return 'tooltip';
  const page = (value ?? {}) as Record<string, unknown>;
  if (name === 'page' && hasContent({ ...(page.itemInfo as object), miniSearch: undefined })) return 'item-info';
  const isItemPart = ({ key }: Field): boolean => key === 'itemTooltips' || key === 'itemInfo';
  const parts = type.children.all.filter(({ key }) => page[key] !== undefined);
  const isOther = !TOOLTIP_PATH.includes(name) || (name === 'page' && parts.length > 0 && !parts.some(isItemPart));
  return isOther || !hasTooltips ? 'other-page' : 'no-item';
}

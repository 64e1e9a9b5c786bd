import { table } from '../../generated/table.js';
import { validators } from '../../generated/validator.js';
import { type Field, Fields } from '../decode/binding.js';
import { link, load, outlineOf, type Schema, type SchemaCode } from '../decode/schema.js';

/** A schema, and what it has to do with the Armory. */
export interface PageSchema extends Schema {
  /** Whether it is the Armory's own or has grown from that, so that its trees are pages as we know them. */
  isArmory: boolean;
  /** Whether it has a place for a requested tooltip at all. */
  hasTooltips: boolean;
}

export const TOOLTIP = 'itemTooltip';
/** The elements from a page down to a requested tooltip. People saved any of them as the root. */
export const TOOLTIP_PATH: readonly string[] = ['page', 'itemTooltips', TOOLTIP];
/** The same for the item of an item-info page. */
export const INFO_PATH: readonly string[] = ['page', 'itemInfo', 'item'];

export const ARMORY: PageSchema = toPageSchema(link(table, validators));

/** The schema of `--schema`, or the built-in one. */
export function schemaFor(code: SchemaCode | undefined): PageSchema {
  return code ? toPageSchema(load(code)) : ARMORY;
}

/** The roots that typed trees can have. A bare tooltip or list of them is given a page. */
export function treeRoots({ roots, isArmory }: PageSchema): Field[] {
  return roots.all.filter(({ name }) => !isArmory || TOOLTIP_PATH.indexOf(name) < 1);
}

export function toPageSchema(schema: Schema): PageSchema {
  const leadsToTooltip = (fields: Fields | undefined, at: number): boolean => {
    const field = fields?.exactly(TOOLTIP_PATH[at] as string);
    return field !== undefined && (at === TOOLTIP_PATH.length - 1 || leadsToTooltip(field.type.children, at + 1));
  };
  const hasTooltips = TOOLTIP_PATH.some((_, at) => leadsToTooltip(schema.roots, at));
  const [page, , tooltip] = TOOLTIP_PATH.map((name) => schema.roots.exactly(name)?.type);
  const list = page?.children.exactly('itemTooltips');
  const isList = list?.list === false && list.type.children.exactly('itemTooltip')?.list === true;
  if (page?.name !== 'Page' || tooltip?.name !== 'ItemTooltip' || !isList)
    return { ...schema, isArmory: false, hasTooltips };

  // XSD lets any global element be a root, but a <luck> that is global only to be used by ref is no page.
  const roots = new Fields();
  const isPage = ({ name }: Field): boolean =>
    TOOLTIP_PATH.includes(name) || !schema.outline.inner.has(name.toLowerCase());
  for (const root of schema.roots.all.filter(isPage)) roots.add(root);
  return { ...schema, roots, outline: outlineOf(roots), isArmory: true, hasTooltips };
}

import { table } from '../../generated/table.js';
import { validators } from '../../generated/validator.js';
import { type Field, Fields } from '../decode/binding.js';
import { link, load, outlineOf, type Schema, type SchemaCode } from '../decode/schema.js';
import { hasPlaceForTooltips, withRootsBarredFromSections } from './outline.js';
import { PAGE, TOOLTIP, TOOLTIP_PATH, TOOLTIPS } from './paths.js';

/** A schema, and what it has to do with the Armory. */
export interface PageSchema extends Schema {
  /** Whether it is the Armory's own or has grown from that, so that its trees are pages as we know them. */
  isArmory: boolean;
  /** Whether it has a place for a requested tooltip at all. */
  hasTooltips: boolean;
}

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
  const hasTooltips = hasPlaceForTooltips(schema.roots);
  if (!isShapedLikeTheArmory(schema)) {
    const outline = withRootsBarredFromSections(schema.outline, schema.roots);
    return { ...schema, outline, isArmory: false, hasTooltips };
  }

  // XSD lets any global element be a root, but a <luck> that is global only to be used by ref is no page.
  const roots = new Fields();
  for (const root of schema.roots.all) {
    const isField = schema.outline.inner.has(root.name.toLowerCase());
    if (TOOLTIP_PATH.includes(root.name) || !isField) roots.add(root);
  }
  const outline = withRootsBarredFromSections(outlineOf(roots), roots);
  return { ...schema, roots, outline, isArmory: true, hasTooltips };
}

function isShapedLikeTheArmory({ roots }: Schema): boolean {
  const page = roots.exactly(PAGE)?.type;
  if (page?.name !== 'Page' || roots.exactly(TOOLTIP)?.type.name !== 'ItemTooltip') return false;
  const holder = page.children.exactly(TOOLTIPS);
  return holder?.list === false && holder.type.children.exactly(TOOLTIP)?.list === true;
}

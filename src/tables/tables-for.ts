import { ARMORY, type PageSchema, treeRoots } from '../armory/schema.js';
import { ItemsView } from './items-view.js';
import { type Layout, layOut } from './layout.js';

/** The tables that `export` makes of a schema, and the view of items if it is the Armory's or has grown from that. */
export function tablesFor(schema: PageSchema): { layout: Layout; view?: ItemsView } {
  if (!schema.isArmory) return { layout: layOut(schema, treeRoots(schema)) };
  const builtIn = layOut(ARMORY, treeRoots(ARMORY));
  const layout = layOut(schema, treeRoots(schema), builtIn);
  return { layout, view: new ItemsView(layout, builtIn) };
}

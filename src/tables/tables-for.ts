import { ARMORY, type PageSchema, treeRoots } from '../armory/schema.js';
import { ItemsView } from './items-view.js';
import { type Layout, layOut } from './layout.js';

/** What `export` makes of a schema. */
export interface Tables {
  layout: Layout;
  /** Only where the schema is the Armory's, or has grown from that. */
  view?: ItemsView;
}

export function tablesFor(schema: PageSchema): Tables {
  if (!schema.isArmory) return { layout: layOut(schema, treeRoots(schema)) };
  const builtIn = layOut(ARMORY, treeRoots(ARMORY));
  const layout = layOut(schema, treeRoots(schema), builtIn);
  return { layout, view: new ItemsView(layout, builtIn) };
}

import { appendNode } from '../xml/tree.js';
import type { Writeable } from '../xml/write.js';

/** What an element says, without where it was read from. */
export interface ElementJson {
  name: string;
  attributes: Record<string, string>;
  nodes: (ElementJson | string)[];
}

function toElementJson({ name, attributes, nodes }: Writeable): ElementJson {
  const joined: ElementJson['nodes'] = [];
  // Removing a child can leave two runs of text side by side.
  for (const node of nodes) appendNode(joined, typeof node === 'string' ? node : toElementJson(node));
  return { name, attributes: Object.fromEntries(attributes), nodes: joined };
}

/** No subclass would give a field this name. */
export const COMPARED_KEY = '<element>';

/** Tests of equality see no private field and no getter of a class, so each element has this as a property of its own. */
export const COMPARED: PropertyDescriptor = {
  enumerable: true,
  get(this: Writeable): ElementJson {
    return toElementJson(this);
  },
};

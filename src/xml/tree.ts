import { isBlank } from './markup.js';

export interface XmlNode {
  name: string;
  attributes: readonly Attribute[];
  /** Elements and text in document order. Neighbouring text is joined, across comments and CDATA too. */
  children: (XmlNode | string)[];
  parent: XmlNode | undefined;
  /** How many start tags come before this one. */
  index: number;
}

export type Attribute = readonly [name: string, value: string];

/** Text that follows text is joined to it. */
export function appendNode<Element extends object>(nodes: (Element | string)[], node: Element | string): void {
  const last = typeof node === 'string' ? nodes.at(-1) : undefined;
  if (typeof last === 'string') nodes[nodes.length - 1] = last + node;
  else nodes.push(node);
}

export function elementsOf(node: XmlNode): XmlNode[] {
  return node.children.filter((child) => typeof child !== 'string');
}

/** In any case of letters. */
export function isNamed(node: XmlNode, name: string): boolean {
  return node.name.toLowerCase() === name.toLowerCase();
}

/** Whether there is an element of that name in `node`, at any depth. */
export function holdsElement(node: XmlNode, name: string): boolean {
  return elementsOf(node).some((child) => isNamed(child, name) || holdsElement(child, name));
}

/** Whether there is more than white space in an element, at any depth. */
export function holdsText(node: XmlNode): boolean {
  return node.children.some((child) => (typeof child === 'string' ? !isBlank(child) : holdsText(child)));
}

/** The text that stands directly in an element. */
export function textOf(node: XmlNode): string {
  let text = '';
  for (const child of node.children) {
    if (typeof child === 'string') text += child;
  }
  return text;
}

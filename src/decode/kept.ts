import { namespaceOf, namespaceOfAttribute, prefixOf } from '../xml/namespace.js';
import { type Attribute, elementsOf, type XmlNode } from '../xml/tree.js';
import type { Writeable } from '../xml/write.js';
import type { Wildcard } from './binding-table.js';
import type { Context } from './context.js';
import { isAboutXml, reportType } from './xsi.js';

const UNDECLARED = 'has no global declaration, which its strict wildcard requires';

/** An element that the schema gives no type: it is kept as it stands. */
export interface KeptElement {
  name: string;
  attributes: Record<string, string>;
  nodes: (KeptElement | string)[];
}

/** Whether a wildcard lets in an element, or one of its attributes. */
export function admits(wildcard: Wildcard | undefined, node: XmlNode, attribute?: string): boolean {
  if (!wildcard) return false;
  if (attribute !== undefined && isAboutXml(attribute, node)) return false;
  const namespace = attribute === undefined ? namespaceOf(node.name, node) : namespaceOfAttribute(attribute, node);
  return namespace !== undefined && allows(wildcard.namespaces, namespace);
}

export function allows(namespaces: Wildcard['namespaces'], namespace: string): boolean {
  if (namespaces === 'any') return true;
  return namespaces === 'other' ? namespace !== '' : namespaces.includes(namespace);
}

export function keep(node: XmlNode): KeptElement {
  const names = node.attributes.map(([name]) => name);
  const nodes = node.children.map((child) => (typeof child === 'string' ? child : keep(child)));
  return { name: node.name, attributes: keepAttributes(node, names, [node.name, ...names]), nodes };
}

/** With the declarations of the prefixes in use, without which they could not be written back. */
export function keepAttributes(node: XmlNode, names: string[], inUse: string[] = names): Record<string, string> {
  const declarations: Attribute[] = [];
  for (const name of inUse) {
    const prefix = prefixOf(name);
    if (prefix === '' || prefix === 'xml') continue;
    const namespace = namespaceOf(name, node);
    if (namespace) declarations.push([`xmlns:${prefix}`, namespace]);
  }
  const wanted = new Set(names);
  return Object.fromEntries([...declarations, ...node.attributes.filter(([name]) => wanted.has(name))]);
}

export function toWriteable({ name, attributes, nodes }: KeptElement): Writeable {
  const written = nodes.map((node) => (typeof node === 'string' ? node : toWriteable(node)));
  return { name, attributes: Object.entries(attributes), nodes: written, isVerbatim: true };
}

export function keepChecked(node: XmlNode, process: Wildcard['process'], context: Context): KeptElement {
  if (process !== 'skip') checkKeptElement(node, process, context);
  return keep(node);
}

/** What a wildcard lets in must still fit the global declaration of its name. */
function checkKeptElement(node: XmlNode, process: Wildcard['process'], context: Context): void {
  const field = namespaceOf(node.name, node) === '' ? context.schema.roots.exactly(node.name) : undefined;
  if (field) context.check(node, field);
  else if (process === 'strict') context.report({ node }, 'unknown-name', UNDECLARED);
  else checkKeptContent(node, context);
}

export function checkKeptAttribute(node: XmlNode, attribute: string, process: string, context: Context): void {
  const field = context.schema.attributes.exactly(attribute);
  if (field && process !== 'skip') context.check(node, field, attribute);
  else if (process === 'strict') context.report({ node, attribute }, 'unknown-name', UNDECLARED);
}

export function checkKeptContent(node: XmlNode, context: Context): void {
  reportType(node, context);
  for (const [name] of node.attributes) checkKeptAttribute(node, name, 'lax', context);
  for (const child of elementsOf(node)) checkKeptElement(child, 'lax', context);
}

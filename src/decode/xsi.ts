import { quote } from '../issue/printable.js';
import { parseValue } from '../xml/lexical.js';
import { trimSpace } from '../xml/markup.js';
import { isNamespaceDeclaration, localNameOf, namespaceOfAttribute, XSI_NAMESPACE } from '../xml/namespace.js';
import type { Attribute, XmlNode } from '../xml/tree.js';
import { type Field, NIL_MARK } from './binding.js';
import type { Context } from './context.js';

/** Whether an attribute speaks to XML or to XML Schema itself, so that no schema can declare it. */
export function isAboutXml(attribute: string, node: XmlNode): boolean {
  return isNamespaceDeclaration(attribute) || isXsi(attribute, node);
}

export function isXsi(attribute: string, node: XmlNode): boolean {
  const namespace = namespaceOfAttribute(attribute, node);
  // Files that lack the declaration of xsi are read as they were meant.
  return namespace === undefined ? attribute.startsWith('xsi:') : namespace === XSI_NAMESPACE;
}

export function xsiAttribute(node: XmlNode, name: 'nil' | 'type'): Attribute | undefined {
  return node.attributes.find(
    ([given]) => localNameOf(given) === name && namespaceOfAttribute(given, node) === XSI_NAMESPACE,
  );
}

export function isNil(node: XmlNode, context: Context): boolean {
  const [attribute, text = 'false'] = xsiAttribute(node, 'nil') ?? [];
  const value = parseValue(text, { kind: 'boolean' });
  if (typeof value !== 'boolean') {
    context.reportValue({ node, attribute }, text, 'true or false');
    return false;
  }
  if (value && node.children.length > 0) context.report({ node }, 'invalid-value', 'is nil; expected no content');
  return value;
}

export function typeNameOf(node: XmlNode): string {
  return trimSpace(xsiAttribute(node, 'type')?.[1] ?? '');
}

/** A field of a linked schema, or a property of the generator's model. */
interface Typed<Type> {
  type: Type;
  variants?: Iterable<readonly [mark: string, type: Type]>;
}

/** An element's type: the one that its `xsi:type` names, if its declaration offers that, or else the declared one. */
export function typeOfNode<Type>(node: XmlNode, { type, variants }: Typed<Type>): Type {
  if (!variants) return type;
  const name = typeNameOf(node);
  for (const [mark, variant] of variants) {
    if (mark === name && mark !== NIL_MARK) return variant;
  }
  return type;
}

/** Whether an attribute needs no declaration: `xmlns:a`, a schema's location, or an `xsi:` one that was obeyed. */
export function isForXmlSchema(node: XmlNode, [attribute, text]: Attribute, field: Field, isTyped: boolean): boolean {
  if (isNamespaceDeclaration(attribute)) return attribute !== 'xmlns' || text === '';
  if (!isXsi(attribute, node)) return false;
  const name = localNameOf(attribute);
  if (name === 'nil') return field.nillable;
  if (name === 'type') return isTyped;
  return name === 'schemaLocation' || name === 'noNamespaceSchemaLocation';
}

export function reportType(node: XmlNode, context: Context): void {
  const [attribute, text = ''] = xsiAttribute(node, 'type') ?? [];
  if (!attribute) return;
  const message = `is ${quote(text)}; xsi:type is read only where it names a complex type derived from the declared one`;
  context.report({ node, attribute }, 'unknown-name', message);
}

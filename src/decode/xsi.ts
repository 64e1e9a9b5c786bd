import { quote } from '../issue/printable.js';
import { parseValue } from '../xml/lexical.js';
import { trimSpace } from '../xml/markup.js';
import { isNamespaceDeclaration, localNameOf, namespaceOfAttribute, XSI_NAMESPACE } from '../xml/namespace.js';
import type { Attribute, XmlNode } from '../xml/tree.js';
import { type Binding, type Field, NIL_MARK } from './binding.js';
import type { Context } from './context.js';

/** Whether an attribute speaks to XML or to XML Schema itself, so that no schema can declare it. */
export function isAboutXml(attribute: string, node: XmlNode): boolean {
  return isNamespaceDeclaration(attribute) || namespaceOfAttribute(attribute, node) === XSI_NAMESPACE;
}

export function xsiAttribute(node: XmlNode, name: 'nil' | 'type'): Attribute | undefined {
  return node.attributes.find(
    ([given]) => localNameOf(given) === name && namespaceOfAttribute(given, node) === XSI_NAMESPACE,
  );
}

export function isNil(node: XmlNode, context: Context): boolean {
  const [attribute, text = 'false'] = xsiAttribute(node, 'nil') ?? [];
  const value = parseValue(text, { kind: 'boolean' });
  if (typeof value !== 'boolean') context.reportValue({ node, attribute }, text, 'true or false');
  else if (value && node.children.length > 0) context.report({ node }, 'invalid-value', 'is nil; expected no content');
  return value === true;
}

export function typeNameOf(node: XmlNode): string {
  return trimSpace(xsiAttribute(node, 'type')?.[1] ?? '');
}

/** An element's type: the one that its `xsi:type` names, if the field offers that, or else the field's own. */
export function typeOfNode(node: XmlNode, { type, variants }: Field): Binding {
  return (variants && typeNameOf(node) !== NIL_MARK && variants.get(typeNameOf(node))) || type;
}

/** The declaration of an element, from that of its document's root down. */
export function fieldOfNode(node: XmlNode, root: Field): Field | undefined {
  if (!node.parent) return root;
  const above = fieldOfNode(node.parent, root);
  return above && typeOfNode(node.parent, above).children.find(node.name);
}

/** Whether an attribute needs no declaration: `xmlns:a`, a schema's location, or an `xsi:` one that was obeyed. */
export function isForXmlSchema(node: XmlNode, [attribute, text]: Attribute, field: Field, isTyped: boolean): boolean {
  if (isNamespaceDeclaration(attribute)) return attribute !== 'xmlns' || text === '';
  // Files that lack the declaration of xsi are read as they were meant.
  const namespace = namespaceOfAttribute(attribute, node) ?? (attribute.startsWith('xsi:') && XSI_NAMESPACE);
  const name = namespace === XSI_NAMESPACE && localNameOf(attribute);
  if (name === 'nil') return field.nillable;
  return name === 'type' ? isTyped : name === 'schemaLocation' || name === 'noNamespaceSchemaLocation';
}

export function reportType(node: XmlNode, context: Context): void {
  const [attribute, text = ''] = xsiAttribute(node, 'type') ?? [];
  if (!attribute) return;
  const message = `is ${quote(text)}; xsi:type is read only where it names a complex type derived from the declared one`;
  context.report({ node, attribute }, 'unknown-name', message);
}

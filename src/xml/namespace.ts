import type { XmlNode } from './tree.js';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

export function localNameOf(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isNamespaceDeclaration(attribute: string): boolean {
  return attribute === 'xmlns' || attribute.startsWith('xmlns:');
}

/** The namespace of an element's name where `node` stands: empty for none, absent for a prefix that is not bound. */
export function namespaceOf(name: string, node: XmlNode): string | undefined {
  const prefix = prefixOf(name);
  if (prefix === 'xml') return XML_NAMESPACE;
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  for (let scope: XmlNode | undefined = node; scope; scope = scope.parent) {
    const binding = scope.attributes.find(([attribute]) => attribute === declaration);
    if (binding) return binding[1];
  }
  return prefix ? undefined : '';
}

/** An attribute without a prefix is in no namespace, whatever the default is. */
export function namespaceOfAttribute(name: string, node: XmlNode): string | undefined {
  return prefixOf(name) ? namespaceOf(name, node) : '';
}

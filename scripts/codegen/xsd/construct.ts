import { isBlank } from '../../../src/xml/markup.js';
import { parseDocument } from '../../../src/xml/parse-document.js';
import { advance } from '../../../src/xml/position.js';
import { SourceMap } from '../../../src/xml/source-map.js';
import { split } from '../../../src/xml/split.js';
import { elementsOf, textOf, type XmlNode } from '../../../src/xml/tree.js';
import { GRAMMAR } from './grammar.js';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
const REFERENCES = new Set(['type', 'base', 'ref', 'memberTypes']);

/** An element of a schema file that the grammar allows. In its references, XSD's own prefix is always `xs:`. */
export interface Construct {
  kind: string;
  attributes: Partial<Record<string, string>>;
  children: Construct[];
  documentation?: string;
  file: string;
  line: number;
}

export class SchemaError extends Error {
  constructor({ file, line }: { file: string; line: number }, message: string) {
    super(`${file}:${line}: ${message}`);
  }
}

export function readConstructs(content: string | Uint8Array, file: string): Construct {
  const [document, second] = split(content, {});
  if (second || !document) throw new SchemaError({ file, line: second?.line ?? 1 }, 'a second root element follows');
  const { tree, findings } = parseDocument(document);
  const [finding] = findings;
  if (finding || !tree) throw new SchemaError({ file, line: finding?.line ?? 1 }, finding?.message ?? 'no schema');

  const map = new SourceMap(document.text);
  const placeOf = (node: XmlNode) => ({ file, line: advance(document, document.text, 0, map.offsetOf(node)).line });

  function toConstruct(node: XmlNode, allowed: string[]): Construct {
    const place = placeOf(node);
    const name = qualify(node.name, node);
    const kind = name.replace(/^xs:/, '');
    const rule = GRAMMAR.get(kind);
    if (name === kind) throw new SchemaError(place, `<${node.name}> is not in the XML Schema namespace`);
    if (!rule || !allowed.includes(kind)) {
      throw new SchemaError(
        place,
        `${name} is not supported ${node.parent ? `in ${node.parent.name}` : 'as the root'}`,
      );
    }
    if (!isBlank(textOf(node))) throw new SchemaError(place, `text in ${name} is not supported`);

    const construct: Construct = { kind, attributes: {}, children: [], ...place };
    for (const [attribute, value] of node.attributes) {
      if (/^(xmlns|xmlns:.*|id)$/.test(attribute)) continue;
      if (!rule.attributes.includes(attribute))
        throw new SchemaError(place, `${attribute} on ${name} is not supported`);
      construct.attributes[attribute] = REFERENCES.has(attribute)
        ? value.trim().replace(/\S+/g, (to) => qualify(to, node))
        : value;
    }
    const notes: string[] = [];
    for (const child of elementsOf(node)) {
      if (qualify(child.name, child) === 'xs:annotation') notes.push(...elementsOf(child).map(toDocumentation));
      else construct.children.push(toConstruct(child, rule.children));
    }
    return notes.length > 0 ? { ...construct, documentation: notes.join(' ') } : construct;
  }

  function toDocumentation(node: XmlNode): string {
    const name = qualify(node.name, node);
    if (name !== 'xs:documentation') throw new SchemaError(placeOf(node), `${name} is not supported in xs:annotation`);
    return allText(node).replace(/\s+/g, ' ').trim();
  }

  return toConstruct(tree, ['schema']);
}

/** Spells a name in XSD's namespace with `xs:`, whatever prefix the file binds to it. */
function qualify(name: string, node: XmlNode): string {
  const [local, prefix] = name.split(':').reverse();
  for (let scope: XmlNode | undefined = node; scope; scope = scope.parent) {
    const binding = scope.attributes.find(([attribute]) => attribute === (prefix ? `xmlns:${prefix}` : 'xmlns'));
    if (binding) return binding[1] === XSD_NAMESPACE ? `xs:${local}` : name;
  }
  return name;
}

function allText(node: XmlNode): string {
  return node.children.map((child) => (typeof child === 'string' ? child : allText(child))).join('');
}

export function required(construct: Construct, attribute: string): string {
  const value = construct.attributes[attribute];
  if (value === undefined) throw new SchemaError(construct, `xs:${construct.kind} has no ${attribute}`);
  return value;
}

/** Refuses attributes that the grammar allows on this kind of construct, but that mean nothing in this place. */
export function forbid(construct: Construct, attributes: string[], place: string): void {
  const found = attributes.find((attribute) => attribute in construct.attributes);
  if (found) throw new SchemaError(construct, `${found} on xs:${construct.kind} is not supported ${place}`);
}

/** The one child among `children`, if there is any. */
export function atMostOne(children: Construct[]): Construct | undefined {
  const [first, second] = children;
  if (first && second) throw new SchemaError(second, `xs:${second.kind} is not supported after xs:${first.kind}`);
  return first;
}

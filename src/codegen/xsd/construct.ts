import { parseDocument } from '../../documents/parse-document.js';
import type { SourceDocument } from '../../documents/source-document.js';
import { split } from '../../documents/split.js';
import { positionsIn } from '../../issue/fault.js';
import { CONVERT, type OwnOffers, WITHOUT_READ_DUMP, withOffers } from '../../issue/offers.js';
import { quote } from '../../issue/printable.js';
import { Refusal } from '../../issue/refusal.js';
import { isBlank, trimSpace } from '../../xml/markup.js';
import {
  isNamespaceDeclaration,
  localNameOf,
  namespaceOf,
  namespaceOfAttribute,
  XSD_NAMESPACE,
} from '../../xml/namespace.js';
import { SourceMap } from '../../xml/source-map.js';
import { elementsOf, type XmlNode } from '../../xml/tree.js';
import { GRAMMAR } from './grammar.js';

export const MARKS_NAMESPACE = 'urn:armory-item';

// --encoding and --max-bytes are about the documents.
const OFFERS_FOR_A_SCHEMA: OwnOffers = {
  ...WITHOUT_READ_DUMP,
  mendEncoding: `${CONVERT}, or declare its own encoding in its first line`,
  raiseLimit: 'move a part of it into an xs:include',
};

const REFERENCES = new Set(['type', 'base', 'ref', 'memberTypes', 'itemType']);
const LITERALS = new Set(['value', 'default', 'fixed']);

/** An element of a schema file that the grammar allows. In its references, XSD's own prefix is always `xs:`. */
export interface Construct {
  kind: string;
  /** Those in `MARKS_NAMESPACE` have the prefix `armory:`. */
  attributes: Partial<Record<string, string>>;
  children: Construct[];
  parent?: Construct;
  documentation?: string;
  file: string;
  line: number;
  /** Where its start tag is in the text of `xs:schema`. */
  offset: number;
}

export class SchemaError extends Refusal {
  constructor(
    { file, line }: { file: string; line: number },
    readonly reason: string,
  ) {
    super(`${file}:${line}: ${reason}`);
  }
}

/** A schema file's `xs:schema`, and the text of that element. */
export function readConstructs(content: string | Uint8Array, file: string): { schema: Construct; text: string } {
  const [document, second] = split(content, {}) as unknown as [SourceDocument, SourceDocument?];
  if (second) throw new SchemaError({ file, line: second.line }, 'a second root element follows');
  const { tree, faults } = parseDocument(document);
  const [first] = faults.map((each) => withOffers(each, OFFERS_FOR_A_SCHEMA));
  if (first || !tree) throw new SchemaError({ file, line: first?.line ?? 1 }, first?.message ?? 'no schema');

  const map = new SourceMap(document.text);
  const positionAt = positionsIn(document);

  function toConstruct(node: XmlNode, allowed: string[], parent?: Construct): Construct {
    const offset = map.offsetOf(node);
    const kind = localNameOf(node.name);
    const construct: Construct = {
      kind,
      attributes: {},
      children: [],
      parent,
      file,
      line: positionAt(offset).line,
      offset,
    };
    const errorHere = (message: string): SchemaError => new SchemaError(construct, message);
    const grammar = GRAMMAR.get(kind);
    if (!isXsd(node)) throw errorHere(`<${node.name}> is not in the XML Schema namespace, ${XSD_NAMESPACE}`);
    if (!grammar || !allowed.includes(kind)) {
      throw errorHere(`xs:${kind} is not supported ${parent ? `in xs:${parent.kind}` : 'as the root'}`);
    }
    assertNoText(node, kind);

    for (const [attribute, value] of node.attributes) {
      const namespace = namespaceOfAttribute(attribute, node);
      if (namespace === MARKS_NAMESPACE) construct.attributes[`armory:${localNameOf(attribute)}`] = trimSpace(value);
      const isForeign = namespace !== '' && namespace !== XSD_NAMESPACE;
      if (isForeign || isNamespaceDeclaration(attribute) || attribute === 'id') continue;
      if (!grammar.attributes.includes(attribute)) throw errorHere(`${attribute} on xs:${kind} is not supported`);
      const text = LITERALS.has(attribute) ? value : trimSpace(value);
      construct.attributes[attribute] = REFERENCES.has(attribute)
        ? text.replace(/\S+/g, (to) => qualify(to, node, errorHere))
        : text;
    }
    for (const child of elementsOf(node)) {
      if (!isXsd(child, 'annotation')) construct.children.push(toConstruct(child, grammar.children, construct));
    }
    construct.documentation = documentationIn(node);
    return construct;
  }

  function assertNoText(node: XmlNode, kind: string): void {
    const text = node.children.find((child) => typeof child === 'string' && !isBlank(child));
    if (typeof text !== 'string') return;
    const { line } = positionAt(map.offsetOfText(node, 0));
    const found = `the text ${quote(trimSpace(text))} stands in xs:${kind}, which holds only elements`;
    throw new SchemaError({ file, line }, `${found}; remove it, or make it a comment`);
  }

  return { schema: toConstruct(tree, ['schema']), text: document.text };
}

function isXsd(node: XmlNode, kind: string = localNameOf(node.name)): boolean {
  return namespaceOf(node.name, node) === XSD_NAMESPACE && localNameOf(node.name) === kind;
}

/** Spells a name in XSD's namespace with `xs:`, whatever prefix the file binds to it. */
function qualify(name: string, node: XmlNode, errorHere: (message: string) => SchemaError): string {
  const namespace = namespaceOf(name, node);
  if (namespace === undefined) throw errorHere(`the prefix of ${name} is not declared`);
  if (namespace !== '' && namespace !== XSD_NAMESPACE) {
    throw errorHere(`${name} is in the namespace ${namespace}, which is not supported`);
  }
  return namespace === '' ? localNameOf(name) : `xs:${localNameOf(name)}`;
}

function documentationIn(node: XmlNode): string | undefined {
  const annotations = elementsOf(node).filter((child) => isXsd(child, 'annotation'));
  const parts = annotations.flatMap(elementsOf).filter((child) => isXsd(child, 'documentation'));
  const text = parts.map(allText).join(' ');
  return text.replace(/\s+/g, ' ').trim() || undefined;
}

function allText(node: XmlNode): string {
  return node.children.map((child) => (typeof child === 'string' ? child : allText(child))).join('');
}

export function required(construct: Construct, attribute: string): string {
  const value = construct.attributes[attribute];
  if (value === undefined) throw new SchemaError(construct, `xs:${construct.kind} has no ${attribute}`);
  return value;
}

export function isSet({ attributes }: Construct, flag: string): boolean {
  return attributes[flag] === 'true' || attributes[flag] === '1';
}

/** The `xs:extension` or `xs:restriction` of a complex type, which then holds its groups and attributes. */
export function derivationOf(type: Construct): Construct | undefined {
  return childOf(type, 'simpleContent', 'complexContent')?.children[0];
}

export function childOf({ children }: Construct, ...kinds: string[]): Construct | undefined {
  return children.find(({ kind }) => kinds.includes(kind));
}

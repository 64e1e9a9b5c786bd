import type * as FastXmlParser from 'fast-xml-parser';
import { SECTION, TAG } from './markup.js';
import { decodeReferences, type Entities } from './references.js';
import { requirePackage } from './require.js';

const { XMLParser } = requirePackage<typeof FastXmlParser>('fast-xml-parser');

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

/** fast-xml-parser's ordered output. */
interface Parsed {
  '#text'?: string;
  '#cdata'?: [{ '#text': string }];
  ':@'?: Record<string, string>;
  [name: string]: unknown;
}

const NO_ATTRIBUTES: readonly Attribute[] = [];
const ESCAPE = '#';
const LONG_DOCUMENT = 1024 * 1024;
const LONG_RUN = 4096;

const parser = new XMLParser({
  preserveOrder: true,
  jPath: false,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  cdataPropName: '#cdata',
  ignorePiTags: true,
  // Values are converted by their schema type, and references decoded below, where it is known
  // whether they stand in text or in an attribute.
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  tagValueProcessor: () => undefined,
  attributeValueProcessor: () => undefined,
  // Unused, but without one of its own the parser builds a decoder for every document.
  entityDecoder: {
    decode: (text) => text,
    reset() {},
    setXmlVersion() {},
    addInputEntities() {},
    setExternalEntities() {},
  },
  // It throws on these three names and renames some others.
  transformTagName: (name) =>
    name === 'constructor' || name === 'prototype' || name === '__proto__' ? ESCAPE + name : name,
  onDangerousProperty: (name) => name,
});

/** Parses one well-formed element. */
export function buildTree(text: string, entities?: Entities): XmlNode {
  let count = 0;

  function toNode(parsed: Parsed, parent: XmlNode | undefined): XmlNode {
    const key = firstKey(parsed);
    const name = key[0] === ESCAPE ? key.slice(1) : key;
    const attributes = parsed[':@'] ? toAttributes(parsed[':@'], entities) : NO_ATTRIBUTES;
    const node: XmlNode = { name, attributes, children: [], parent, index: count++ };
    let run = '';
    for (const child of parsed[key] as Parsed[]) {
      if (child['#text'] !== undefined) run += child['#text'];
      else if (child['#cdata']) run += child['#cdata'][0]['#text'].replaceAll('&', '&amp;');
      else {
        if (run) node.children.push(decodeReferences(run, entities));
        node.children.push(toNode(child, node));
        run = '';
      }
    }
    if (run) node.children.push(decodeReferences(run, entities));
    return node;
  }

  const [root] = parser.parse(avoidParserFaults(text)) as [Parsed];
  return toNode(root, undefined);
}

export function elementsOf(node: XmlNode): XmlNode[] {
  return node.children.filter((child) => typeof child !== 'string');
}

/** The text that stands directly in an element. */
export function textOf(node: XmlNode): string {
  let text = '';
  for (const child of node.children) if (typeof child === 'string') text += child;
  return text;
}

function firstKey(object: object): string {
  for (const key in object) return key;
  return '';
}

function toAttributes(parsed: Record<string, string>, entities: Entities | undefined): Attribute[] {
  // XML reads a literal tab or line end in an attribute as a space; only a reference keeps one.
  return Object.entries(parsed).map(([key, value]) => [
    key.slice(1),
    decodeReferences(value.replace(/[\t\n]/g, ' '), entities),
  ]);
}

/**
 * The parser loses its way at a lone quote in a processing instruction, so these are emptied. It gathers
 * text at some 30 bytes per character, so a long run is broken up by empty ones.
 */
function avoidParserFaults(text: string): string {
  if (text.length < LONG_DOCUMENT && !text.includes('<?')) return text;
  const tokens = new RegExp(`(${SECTION.source}|${TAG.source})|[^<]{1,${LONG_RUN}}`, 'g');
  return text.replace(/\r\n?/g, '\n').replace(tokens, (token, markup: string | undefined) => {
    if (markup) return markup.startsWith('<?') ? '<?p?>' : markup;
    return token.length < LONG_RUN ? token : `${token}<?p?>`;
  });
}

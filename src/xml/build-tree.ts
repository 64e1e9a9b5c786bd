import type { X2jOptions } from 'fast-xml-parser';
import { fastXmlParser } from '../libraries.cjs';
import { cdataContent, SECTIONS, TAG, toLineFeeds, toSpaces } from './markup.js';
import { decodeReferences, type Entities } from './references.js';
import { type Attribute, appendNode, type XmlNode } from './tree.js';

/** A node of the `preserveOrder` result: `{ '#text': 'Ash' }`, or `{ armor: [...nodes], ':@': attributes }`. */
type Parsed = Record<string, unknown>;

const LONG_DOCUMENT = 256 * 1024;

// The parser makes keys of names, and so throws at <constructor> and renames <toString>. No XML name starts with "#".
const RESERVED = new Set(['prototype', ...Object.getOwnPropertyNames(Object.prototype)]);
const escapeName = (name: string): string => (RESERVED.has(name) ? `#${name}` : name);
const unescapeName = (key: string): string => (key[0] === '#' ? key.slice(1) : key);

export const PARSER_OPTIONS: X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignorePiTags: true,
  transformTagName: escapeName,
  transformAttributeName: escapeName,
  // Values are converted by their type in the schema, and references are decoded by XML's own rules.
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  // No callback needs its node's path.
  jPath: false,
};
const parser = new (fastXmlParser().XMLParser)(PARSER_OPTIONS);

/** Parses one well-formed element. */
export function buildTree(text: string, entities?: Entities): XmlNode {
  let count = 0;

  function toNode(parsed: Parsed, parent?: XmlNode): XmlNode | string {
    const [key, attributesKey] = Object.keys(parsed) as [string, string?];
    if (key === '#text') return decodeReferences(parsed[key] as string, entities);
    const attributes: Attribute[] = [];
    const children: XmlNode['children'] = [];
    const node = { name: unescapeName(key), attributes, children, parent, index: count };
    count++;
    const given = attributesKey ? (parsed[attributesKey] as Record<string, string>) : {};
    for (const name in given) {
      // XML reads a literal tab or line end in an attribute as a space; only a reference keeps one.
      const text = toSpaces(given[name] as string);
      attributes.push([unescapeName(name), decodeReferences(text, entities)]);
    }
    for (const each of parsed[key] as Parsed[]) appendNode(children, toNode(each, node));
    return node;
  }

  const [root] = parser.parse(withShortRuns(withoutSections(text)));
  return toNode(root) as XmlNode;
}

/** The parser loses its way at a lone quote in a processing instruction, and gives CDATA as if it were text. */
function withoutSections(text: string): string {
  if (!/<[!?]/.test(text)) return text;
  return toLineFeeds(text).replace(SECTIONS, (section) => {
    if (!section.startsWith('<![')) return '';
    return cdataContent(section).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  });
}

/** The parser takes some 30 bytes for each character of a run of text, so empty instructions break up a long one. */
function withShortRuns(xml: string): string {
  if (xml.length < LONG_DOCUMENT) return xml;
  const text = toLineFeeds(xml);
  const tagsAndRuns = new RegExp(`${TAG.source}|(?:[^<&]|&[^;]*;){1,4096}`, 'g');
  const pieces: string[] = [];
  let reached = 0;
  for (const { 0: token, index } of text.matchAll(tagsAndRuns)) {
    if (token[0] === '<' || token.length < 4096) continue;
    pieces.push(text.slice(reached, index + token.length));
    reached = index + token.length;
  }
  return [...pieces, text.slice(reached)].join('<?p?>');
}

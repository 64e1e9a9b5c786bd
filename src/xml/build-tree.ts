import type * as FastXmlParser from 'fast-xml-parser';
import { SECTION, TAG } from './markup.js';
import { decodeReferences, type Entities } from './references.js';
import { requirePackage } from './require.js';
import type { Attribute, XmlNode } from './tree.js';

const { XMLParser } = requirePackage<typeof FastXmlParser>('fast-xml-parser');

const NO_ATTRIBUTES: readonly Attribute[] = [];
const ESCAPE = '#';
const LONG_DOCUMENT = 256 * 1024;

/** Gathers the elements and text that fast-xml-parser reports. */
class TreeBuilder {
  /** The latest element at each depth, the root first. */
  readonly open: XmlNode[] = [];
  private count = 0;

  constructor(private readonly entities?: Entities) {}

  addElement(name: string, depth: number, parsed: Record<string, string>): void {
    let attributes: Attribute[] | undefined;
    for (const key in parsed) {
      // XML reads a literal tab or line end in an attribute as a space; only a reference keeps one.
      const value = (parsed[key] as string).replace(/[\t\n]/g, ' ');
      attributes ??= [];
      attributes.push([unescapeName(key), decodeReferences(value, this.entities)]);
    }
    const parent = depth > 1 ? this.open[depth - 2] : undefined;
    const node = {
      name: unescapeName(name),
      attributes: attributes ?? NO_ATTRIBUTES,
      children: [],
      parent,
      index: this.count++,
    };
    parent?.children.push(node);
    this.open[depth - 1] = node;
  }

  addText(raw: string, depth: number): void {
    const node = this.open[depth - 1] as XmlNode;
    const text = decodeReferences(raw, this.entities);
    const last = node.children.length - 1;
    if (last === -1) node.children = [text];
    else if (typeof node.children[last] === 'string') node.children[last] += text;
    else node.children.push(text);
  }
}

const IDLE = new TreeBuilder();
let builder = IDLE;

const depthOf = (path: FastXmlParser.JPathOrMatcher): number => (path as FastXmlParser.MatcherView).getDepth();

const parser = new XMLParser({
  // The parser's own tree files each element under its name, which gives V8 objects of countless shapes
  // and doubles the time. So its callbacks hand everything over, and leave that tree empty.
  preserveOrder: true,
  jPath: false,
  updateTag(name, path, attributes) {
    builder.addElement(name, depthOf(path), attributes);
    return false;
  },
  tagValueProcessor(_, text, path) {
    builder.addText(text, depthOf(path));
    return '';
  },
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignorePiTags: true,
  // Values are converted by their schema type, and references decoded where it is known whether they
  // stand in text or in an attribute.
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  // Unused, but without one of its own the parser builds a decoder for every document.
  entityDecoder: {
    decode: (text) => text,
    reset() {},
    setXmlVersion() {},
    addInputEntities() {},
    setExternalEntities() {},
  },
  transformTagName: escapeName,
  transformAttributeName: escapeName,
  onDangerousProperty: (name) => name,
});

/** Parses one well-formed element. */
export function buildTree(text: string, entities?: Entities): XmlNode {
  builder = new TreeBuilder(entities);
  try {
    parser.parse(simplify(text));
    return builder.open[0] as XmlNode;
  } finally {
    builder = IDLE;
  }
}

/** The parser throws on these three names. */
function escapeName(name: string): string {
  return name === 'constructor' || name === 'prototype' || name === '__proto__' ? ESCAPE + name : name;
}

function unescapeName(name: string): string {
  return name[0] === ESCAPE ? name.slice(1) : name;
}

/**
 * Respells what the parser handles badly. Its callback cannot tell CDATA from text, so CDATA becomes
 * text. It loses its way at a lone quote in a processing instruction, so those go. It gathers text at
 * some 30 bytes per character, so empty instructions break up a long run.
 */
function simplify(xml: string): string {
  let text = xml;
  if (/<[!?]/.test(text)) {
    text = text.replace(/\r\n?/g, '\n').replace(new RegExp(SECTION, 'g'), (section) => {
      if (!section.startsWith('<![')) return '';
      return section.slice('<![CDATA['.length, -']]>'.length).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    });
  }
  if (text.length < LONG_DOCUMENT) return text;
  const tagsAndRuns = new RegExp(`${TAG.source}|(?:[^<&\\r]|&[^;]*;|\\r\\n?){1,4096}`, 'g');
  const pieces: string[] = [];
  let reached = 0;
  for (const { 0: token, index } of text.matchAll(tagsAndRuns)) {
    if (token[0] === '<' || token.length < 4096) continue;
    pieces.push(text.slice(reached, index + token.length));
    reached = index + token.length;
  }
  return [...pieces, text.slice(reached)].join('<?p?>');
}

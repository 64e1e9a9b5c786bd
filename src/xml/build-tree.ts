import type * as FastXmlParser from 'fast-xml-parser';
import { fastXmlParser } from '../libraries.cjs';
import { SECTION, TAG, toLineFeeds, toSpaces } from './markup.js';
import { decodeReferences, type Entities } from './references.js';
import type { Attribute, XmlNode } from './tree.js';

const { XMLParser } = fastXmlParser();

const NO_ATTRIBUTES: readonly Attribute[] = [];
// Shared by the elements that have none, and so never added to.
const NO_CHILDREN: XmlNode['children'] = [];
const PLACEHOLDER = '#';
const LONG_DOCUMENT = 256 * 1024;

/** Gathers what fast-xml-parser reports. Of a start tag that is its name, then each attribute, then its end. */
class TreeBuilder {
  /** The latest element at each depth, the root first. */
  readonly open: XmlNode[] = [];
  name = '';
  private attributes: Attribute[] | undefined;
  private count = 0;

  constructor(private readonly entities?: Entities) {}

  addAttribute(name: string, raw: string): void {
    // XML reads a literal tab or line end in an attribute as a space; only a reference keeps one.
    const value = /[\t\n&]/.test(raw) ? decodeReferences(toSpaces(raw), this.entities) : raw;
    this.attributes ??= [];
    this.attributes.push([name, value]);
  }

  addElement(depth: number): void {
    const parent = depth > 1 ? this.open[depth - 2] : undefined;
    const name = this.name[this.name.length - 1] === '/' ? this.name.slice(0, -1) : this.name;
    const node = {
      name,
      attributes: this.attributes ?? NO_ATTRIBUTES,
      children: NO_CHILDREN,
      parent,
      index: this.count++,
    };
    if (parent?.children === NO_CHILDREN) parent.children = [node];
    else parent?.children.push(node);
    this.open[depth - 1] = node;
    this.attributes = undefined;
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

// The parser's own tree uses names as keys. It therefore throws on <constructor>, and gives V8 objects of
// countless shapes, which doubles the time. So its callbacks hand everything over, and it keeps only placeholders.
const parser = new XMLParser({
  preserveOrder: true,
  jPath: false,
  transformTagName(name) {
    if (name !== PLACEHOLDER) builder.name = name;
    // The name of <a/> comes with its slash, by which the parser then knows that the element is empty.
    return name[name.length - 1] === '/' ? `${PLACEHOLDER}/` : PLACEHOLDER;
  },
  transformAttributeName: () => PLACEHOLDER,
  attributeValueProcessor: (name, value) => builder.addAttribute(name, value),
  updateTag(_, path) {
    builder.addElement(depthOf(path));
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
});

/** Parses one well-formed element. Text that `isPlainlyWellFormed` needs no respelling. */
export function buildTree(text: string, entities?: Entities, isPlain = false): XmlNode {
  builder = new TreeBuilder(entities);
  try {
    parser.parse(isPlain ? text : simplify(text));
    return builder.open[0] as XmlNode;
  } finally {
    builder = IDLE;
  }
}

/**
 * Respells what the parser handles badly. Its callback cannot tell CDATA from text, so CDATA becomes
 * text. It loses its way at a lone quote in a processing instruction, so those go. It gathers text at
 * some 30 bytes per character, so empty instructions break up a long run.
 */
function simplify(xml: string): string {
  let text = toLineFeeds(xml);
  if (/<[!?]/.test(text)) {
    text = text.replace(new RegExp(SECTION, 'g'), (section) => {
      if (!section.startsWith('<![')) return '';
      return section.slice('<![CDATA['.length, -']]>'.length).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    });
  }
  if (text.length < LONG_DOCUMENT) return text;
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

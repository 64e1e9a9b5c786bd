import { entryOf } from '../entry-of.js';
import { clip } from '../issue/printable.js';
import { attributesIn, cdataContent, isBlank, kindOfToken, matcher, TAG, tokensOf } from './markup.js';
import { decodeReferences } from './references.js';
import { elementsOf, type XmlNode } from './tree.js';

const tagAt = matcher(TAG);

/** Where the nodes of a tree stand in its text. It costs a pass of its own, so it is made only when asked. */
export class SourceMap {
  private readonly starts: number[] = [];
  private readonly texts = new Map<number, number[]>();
  private readonly withCdata = new Set<number>();
  private readonly attributes = new Map<XmlNode, Map<string, number>>();
  private readonly steps = new Map<XmlNode, string>();

  constructor(private readonly text: string) {
    const open: number[] = [];
    let inRun = false;
    for (const { 0: token, index } of tokensOf(text)) {
      const kind = kindOfToken(token);
      if (kind === 'other') continue;
      if (kind === 'text' || kind === 'cdata') {
        const parent = open.at(-1) ?? 0;
        if (kind === 'cdata') this.withCdata.add(parent);
        if (inRun || isBlank(kind === 'cdata' ? cdataContent(token) : decodeReferences(token))) continue;
        entryOf(this.texts, parent, () => []).push(index + token.search(/[^ \t\r\n]/));
        inRun = true;
        continue;
      }
      inRun = false;
      if (kind === 'start-tag') open.push(this.starts.length);
      if (kind === 'end-tag') open.pop();
      else this.starts.push(index);
    }
  }

  /** The offset of an element's `<`, or of the name of one of its attributes. */
  offsetOf(node: XmlNode, attribute?: string): number {
    const start = this.starts[node.index] ?? 0;
    if (attribute === undefined) return start;
    const offsets = entryOf(this.attributes, node, () => {
      const attributes = attributesIn(tagAt(this.text, start) ?? '');
      return new Map(attributes.map(({ name, offset }) => [name, offset]));
    });
    return start + (offsets.get(attribute) ?? 0);
  }

  /** The offset of an element's nth run of text that is not blank. */
  offsetOfText(node: XmlNode, nth: number): number {
    return this.texts.get(node.index)?.[nth] ?? this.offsetOf(node);
  }

  /** Whether a CDATA section stands directly in an element. The tree does not show an empty one. */
  holdsCdata(node: XmlNode): boolean {
    return this.withCdata.has(node.index);
  }

  /** An XPath that counts only among siblings of the same name. */
  pathOf(node: XmlNode, attribute?: string): string {
    if (attribute !== undefined) return `${this.pathOf(node)}/@${clip(attribute)}`;
    if (!node.parent) return `/${clip(node.name)}`;
    if (!this.steps.has(node)) this.nameSteps(elementsOf(node.parent));
    return `${this.pathOf(node.parent)}/${this.steps.get(node)}`;
  }

  private nameSteps(siblings: XmlNode[]): void {
    const byName = new Map<string, XmlNode[]>();
    for (const node of siblings) entryOf(byName, node.name, () => []).push(node);
    for (const [name, namesakes] of byName) {
      for (const [at, node] of namesakes.entries()) {
        this.steps.set(node, namesakes.length === 1 ? clip(name) : `${clip(name)}[${at + 1}]`);
      }
    }
  }
}

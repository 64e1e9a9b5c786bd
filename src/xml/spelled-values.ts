import { attributesIn, cdataContent, isBlank, kindOfToken, tokensOf } from './markup.js';
import { elementsOf, type XmlNode } from './tree.js';

/** An element's own text, or one of its attributes, with its references and line ends as the file has them. */
export interface SpelledValue {
  node: XmlNode;
  attribute?: string;
  text: string;
}

/** A tree's attributes, and its texts that are not blank, from the text that it was parsed from. */
export function* spelledValues(tree: XmlNode, xml: string): Generator<SpelledValue> {
  const nodes = inDocumentOrder(tree);
  const open: SpelledValue[] = [];
  for (const [token] of tokensOf(xml)) {
    const innermost = open.at(-1) as SpelledValue;
    const kind = kindOfToken(token);
    if (kind === 'text') {
      innermost.text += token;
    } else if (kind === 'cdata') {
      innermost.text += cdataContent(token);
    } else if (kind === 'end-tag') {
      open.pop();
      if (!isBlank(innermost.text)) yield innermost;
    } else if (kind !== 'other') {
      const node = nodes.next().value as XmlNode;
      for (const { name, text } of attributesIn(token)) yield { node, attribute: name, text };
      if (kind === 'start-tag') open.push({ node, text: '' });
    }
  }
}

function* inDocumentOrder(node: XmlNode): Generator<XmlNode, undefined> {
  yield node;
  for (const child of elementsOf(node)) yield* inDocumentOrder(child);
}

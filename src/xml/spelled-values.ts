import { attributesIn, isBlank, tokensOf } from './markup.js';
import { elementsOf, type XmlNode } from './tree.js';

/** An element's own text, or one of its attributes, with its references and line ends as the file has them. */
export interface SpelledValue {
  node: XmlNode;
  attribute?: string;
  text: string;
}

/** The values of a tree that are not blank, from the text that it was parsed from. */
export function* spelledValues(tree: XmlNode, xml: string): Generator<SpelledValue> {
  const nodes = inDocumentOrder(tree);
  const open: SpelledValue[] = [];
  for (const [token] of tokensOf(xml)) {
    const innermost = open.at(-1) as SpelledValue;
    if (token[0] !== '<' || token.startsWith('<![')) {
      innermost.text += token[0] === '<' ? token.slice('<![CDATA['.length, -']]>'.length) : token;
    } else if (token[1] === '/') {
      open.pop();
      if (!isBlank(innermost.text)) yield innermost;
    } else if (token[1] !== '!' && token[1] !== '?') {
      const node = nodes.next().value as XmlNode;
      for (const { name, text } of attributesIn(token)) if (!isBlank(text)) yield { node, attribute: name, text };
      if (!token.endsWith('/>')) open.push({ node, text: '' });
    }
  }
}

function* inDocumentOrder(node: XmlNode): Generator<XmlNode, undefined> {
  yield node;
  for (const child of elementsOf(node)) yield* inDocumentOrder(child);
}

import { type Fault, fault, locate } from '../issue/fault.js';
import { parseXml, type TreeOptions } from '../xml/parse-xml.js';
import type { XmlNode } from '../xml/tree.js';
import { cite, serverErrorIn } from './note.js';
import type { SourceDocument } from './source-document.js';

/** A document's tree, or none and the reason among the faults. */
export function parseDocument(
  document: SourceDocument,
  options?: TreeOptions,
): { tree?: XmlNode; faults: Fault<never>[] } {
  const { text, faults, root, maxBytes } = document;
  if (faults.some(({ code }) => code !== 'stray-text' && code !== 'wrong-document')) return { faults };
  const parsed = root === undefined ? brokenProlog(text) : parseXml(text, options, maxBytes);
  if ('children' in parsed) return { tree: parsed, faults };
  parsed.message += serverErrorIn(text);
  return { faults: faults.concat(locate([parsed], document)) };
}

function brokenProlog(text: string): Fault<never> {
  const found = text.startsWith('</')
    ? 'closes nothing'
    : 'leads to no root element. The document may have been cut off';
  return fault('malformed', `${cite(text)} ${found}`);
}

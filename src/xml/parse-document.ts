import { type Fault, type Finding, locate } from './finding.js';
import { quote } from './printable.js';
import type { Entities } from './references.js';
import type { SourceDocument } from './source-document.js';
import { buildTree, type XmlNode } from './tree.js';
import { checkWellFormed } from './well-formed.js';

export interface ParsedDocument {
  /** Absent where a finding says why. */
  tree?: XmlNode;
  findings: Finding[];
}

/** Text to tree, or the reason why there is none. */
export function parseDocument(document: SourceDocument, entities?: Entities): ParsedDocument {
  const { text, findings, root } = document;
  if (findings.some(({ code }) => code !== 'stray-text')) return { findings };
  if (text === '') return { findings: [noXml(findings[0])] };
  const fault = root === undefined ? brokenProlog(text) : checkWellFormed(text, entities);
  return fault
    ? { findings: findings.concat(locate([fault], document)) }
    : { tree: buildTree(text, entities), findings };
}

function noXml(stray: Finding | undefined): Finding {
  const place = stray ?? { severity: 'error', path: '/', line: 1, column: 1 };
  const found = stray?.excerpt ? `holds no XML element, but starts with ${quote(stray.excerpt.after)}` : 'is empty';
  return { ...place, code: 'malformed', message: `the input ${found}; expected an XML document` };
}

function brokenProlog(text: string): Fault {
  const found = text.startsWith('</')
    ? 'closes nothing'
    : 'leads to no root element. The document may have been cut off';
  return { code: 'malformed', offset: 0, message: `${quote(text.slice(0, 100).replace(/[\r\n].*/s, ''))} ${found}` };
}

import { buildTree } from './build-tree.js';
import { type Fault, type Finding, locate } from './finding.js';
import { errorAt } from './issue.js';
import { isPlainlyWellFormed } from './plain.js';
import { quote } from './printable.js';
import type { Entities } from './references.js';
import type { SourceDocument } from './source-document.js';
import type { XmlNode } from './tree.js';
import { checkWellFormed } from './well-formed.js';

export interface ParsedDocument {
  /** Absent where a finding says why. */
  tree?: XmlNode;
  findings: Finding[];
}

export interface TreeOptions {
  entities?: Entities;
  /** For formats without mixed content, where the white space ahead of a start tag means nothing. */
  dropIndentation?: boolean;
}

const INDENTATION = />[ \t\r\n]+<(?![/!?])/g;

/** Text to tree, or the reason why there is none. */
export function parseDocument(
  document: SourceDocument,
  { entities, dropIndentation }: TreeOptions = {},
): ParsedDocument {
  const { text, findings, root } = document;
  if (findings.some(({ code }) => code !== 'stray-text')) return { findings };
  if (text === '') return { findings: [noXml(findings[0])] };
  if (root === undefined) return { findings: findings.concat(locate([brokenProlog(text)], document)) };
  // Indentation is a sixth of a typical document, and every later stage would pay for it.
  const lean = dropIndentation ? text.replace(INDENTATION, '><') : text;
  if (isPlainlyWellFormed(lean)) return { tree: buildTree(lean, entities, true), findings };

  const fault = checkWellFormed(text, entities);
  if (fault) return { findings: findings.concat(locate([fault], document)) };
  // In CDATA, what looks like indentation is content.
  return { tree: buildTree(text.includes('<![') ? text : lean, entities), findings };
}

function noXml(stray: Finding | undefined): Finding {
  const found = stray?.excerpt ? `holds no XML element, but starts with ${quote(stray.excerpt.after)}` : 'is empty';
  const message = `the input ${found}; expected an XML document`;
  return { ...errorAt(stray ?? { line: 1, column: 1 }, 'malformed', message), excerpt: stray?.excerpt };
}

function brokenProlog(text: string): Fault {
  const found = text.startsWith('</')
    ? 'closes nothing'
    : 'leads to no root element. The document may have been cut off';
  return { code: 'malformed', offset: 0, message: `${quote(text.slice(0, 100).replace(/[\r\n].*/s, ''))} ${found}` };
}

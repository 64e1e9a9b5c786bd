import { type Fault, fault, locate } from '../issue/fault.js';
import { isBinary } from '../issue/legible.js';
import { parseXml, type TreeOptions } from '../xml/parse-xml.js';
import type { XmlNode } from '../xml/tree.js';
import { BINARY_DATA, explainMishap } from './mishaps.js';
import { asNoNote, whyNoNotes } from './note.js';
import type { SourceDocument } from './source-document.js';
import { cite, serverErrorIn } from './stray-text.js';

/** A document's tree, or none and the reason among the faults. */
export function parseDocument(
  document: SourceDocument,
  options?: TreeOptions,
): { tree?: XmlNode; faults: Fault<never>[] } {
  const { text, faults, root, maxBytes, line } = document;
  if (faults.some(({ code }) => code !== 'stray-text' && code !== 'wrong-document')) return withoutTree(faults);
  const parsed = root === undefined ? brokenProlog(text) : parseXml(text, options, maxBytes, line);
  if ('children' in parsed) return { tree: parsed, faults: withNotesJudged(document) };
  const message = (mishapAt(parsed, text) ?? parsed.message) + serverErrorIn(text);
  const reason = fault<never>(parsed.code, message, parsed);
  return withoutTree(faults.concat(locate([reason], document)));
}

/** Why the XML cannot be parsed says more than the text around it, which is left for when it can be. */
function withoutTree(faults: Fault<never>[]): { faults: Fault<never>[] } {
  return { faults: faults.filter(({ breaksDocument }) => !breaksDocument) };
}

function withNotesJudged(document: SourceDocument): Fault<never>[] {
  const { faults } = document;
  const isNote = ({ code, breaksDocument }: Fault): boolean => code === 'stray-text' && !breaksDocument;
  const reason = faults.some(isNote) ? whyNoNotes(document) : undefined;
  return reason ? faults.map((each) => (isNote(each) ? asNoNote(each, reason) : each)) : faults;
}

function brokenProlog(text: string): Fault<never> {
  if (isBinary(text)) return fault('malformed', BINARY_DATA);
  const found = text.startsWith('</')
    ? 'closes nothing'
    : 'leads to no root element. The document may have been cut off';
  return fault('malformed', `${cite(text)} ${found}`);
}

/** Only the markup that broke is looked at, since a sound value may hold anything. */
function mishapAt({ code, offset = 0 }: Fault, text: string): string | undefined {
  if (code !== 'malformed' || offset >= text.length) return undefined;
  const start = Math.max(0, text.lastIndexOf('<', offset - 1));
  return explainMishap(text.slice(start, offset + '<<<<<<< '.length));
}

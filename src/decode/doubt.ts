import type { SourceDocument } from '../documents/source-document.js';
import type { Fault } from '../issue/fault.js';
import { MAX_ISSUES } from '../issue/limits.js';
import { quote } from '../issue/printable.js';
import { isBlank, trimSpace } from '../xml/markup.js';
import { type SpelledValue, spelledValues } from '../xml/spelled-values.js';
import type { XmlNode } from '../xml/tree.js';
import { type Field, isGuess } from './binding.js';
import { fieldOfNode } from './fields.js';
import { type Sign, signsFor } from './signs.js';
import { faultAt, label, placeOf, type Spot } from './spot.js';
import { isAboutXml } from './xsi.js';

const CAUSE = 'There is stray text around it, so whatever the page was saved in may have changed this value too';
const WAY_OUT = "save the page's own bytes, with nothing around them";
const SHOWN_BEFORE_SIGN = 30;

/**
 * An error for each value that may not be the page's own. Stray text is often the rim of a wrapper, such as a string
 * in a program, that has also changed the text inside. `faults` are those of checking the tree.
 */
export function findValuesInDoubt(
  tree: XmlNode,
  root: Field,
  document: SourceDocument,
  faults: Fault<Spot>[],
): Fault<Spot>[] {
  if (faults.length === 0 && !document.strayText) return [];
  const withStrayText = new Set(spotsOf('stray-text', faults).map(({ node }) => node));
  // A guess may just not have met text yet, so text in one is no sign of a wrapper.
  const showsWrapper = [...withStrayText].some((node) => !isGuess(fieldOfNode(node, root)));
  if (!showsWrapper && !document.strayText) return [];

  const inside = [...withStrayText].flatMap(runsOfText);
  const signs = signsFor({ xml: document.text, column: document.column, outside: document.strayText ?? [], inside });
  const unknown = new Set(spotsOf('unknown-name', faults).map(placeOf));
  const doubts: Fault<Spot>[] = [];
  for (const value of spelledValues(tree, document.text)) {
    const isStray = value.attribute === undefined && withStrayText.has(value.node);
    const sign = isStray ? undefined : signs.find((each) => patternFor(value, each)?.test(value.text));
    if (sign && isRead(value, unknown)) doubts.push(doubtAbout(value, sign));
    if (doubts.length > MAX_ISSUES) break;
  }
  return doubts;
}

function patternFor({ attribute }: SpelledValue, { pattern, inAttribute = pattern }: Sign): RegExp | undefined {
  return attribute === undefined ? pattern : inAttribute;
}

function spotsOf(code: Fault['code'], faults: Fault<Spot>[]): Spot[] {
  return faults.flatMap((fault) => (fault.code === code && fault.subject ? [fault.subject] : []));
}

function runsOfText({ children }: XmlNode): string[] {
  return children.flatMap((child) => (typeof child === 'string' && !isBlank(child) ? [trimSpace(child)] : []));
}

/** What is left out of the result cannot make it wrong. */
function isRead({ node, attribute }: SpelledValue, unknown: ReadonlySet<string>): boolean {
  if (attribute !== undefined && (isAboutXml(attribute, node) || unknown.has(placeOf({ node, attribute })))) {
    return false;
  }
  for (let above: XmlNode | undefined = node; above; above = above.parent) {
    if (unknown.has(placeOf({ node: above }))) return false;
  }
  return true;
}

function doubtAbout(value: SpelledValue, sign: Sign): Fault<Spot> {
  const { node, attribute, text } = value;
  const signAt = patternFor(value, sign)?.exec(text)?.index ?? 0;
  const start = Math.max(0, signAt - SHOWN_BEFORE_SIGN);
  const part = (start > 0 ? '…' : '') + text.slice(start).toWellFormed();
  // Its backslashes are shown as they stand, and not doubled once more.
  const shown = quote(part).replaceAll('\\\\', '\\');
  const message = `${label(node, attribute)} is ${shown}, with ${sign.name}. ${CAUSE}; ${WAY_OUT}`;
  return faultAt({ node, attribute, isInDoubt: true }, 'invalid-value', message);
}

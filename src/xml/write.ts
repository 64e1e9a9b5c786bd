import { codePointOf } from '../issue/legible.js';
import { quote } from '../issue/printable.js';
import { isBlank } from './markup.js';
import { FORBIDDEN_CHARACTER } from './references.js';

/** The least that an element must offer to be written. */
export interface Writeable {
  name: string;
  attributes: Iterable<readonly [name: string, value: string]>;
  nodes: readonly (Writeable | string)[];
  /** Whether white space must not be added to it, even between elements. */
  isVerbatim?: boolean;
}

// A reader would turn a literal carriage return into a line feed, and in an attribute all three into spaces.
const ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** An element's XML, piece by piece. With an `indent`, elements that hold only elements are laid out in lines. */
export function* writeElement(
  { name, attributes, nodes, isVerbatim }: Writeable,
  indent = '',
  margin = '\n',
): Generator<string> {
  let tag = `<${name}`;
  let keepsSpace = isVerbatim;
  for (const [key, value] of attributes) {
    tag += ` ${key}="${escapeAll(value, /[&<>"\t\n\r]/g)}"`;
    if (key === 'xml:space' && value === 'preserve') keepsSpace = true;
  }
  if (nodes.length === 0) {
    yield `${tag}/>`;
    return;
  }
  yield `${tag}>`;
  const isLaidOut = indent !== '' && !keepsSpace && holdsOnlyElements(nodes);
  for (const node of nodes) {
    if (typeof node === 'string') {
      if (!isLaidOut) yield escapeAll(node, /[&<>\r]/g);
    } else if (isLaidOut) {
      yield margin + indent;
      yield* writeElement(node, indent, margin + indent);
    } else {
      yield* writeElement(node);
    }
  }
  yield `${isLaidOut ? margin : ''}</${name}>`;
}

/** White space added to text or to mixed content would change it. */
function holdsOnlyElements(nodes: Writeable['nodes']): boolean {
  const texts = nodes.filter((node) => typeof node === 'string');
  return texts.length < nodes.length && texts.every(isBlank);
}

function escapeAll(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? character);
}

/** The end of a sentence about text that XML cannot hold; nothing if it can. */
export function whyUnwritable(text: string): string | undefined {
  const character = FORBIDDEN_CHARACTER.exec(text)?.[0];
  return character && `is ${quote(text)}; XML cannot hold its character ${codePointOf(character)}`;
}

import { type Fault, fault } from '../issue/fault.js';
import { codePointOf } from '../issue/legible.js';
import {
  DEFAULT_MAX_BYTES,
  MAX_ATTRIBUTES,
  MAX_DEPTH,
  maxNodes,
  tooDeep,
  tooManyAttributes,
  tooManyNodes,
} from '../issue/limits.js';
import { advance } from '../issue/position.js';
import { clip, quote } from '../issue/printable.js';
import { saxes } from '../libraries.cjs';
import { toSpaces } from './markup.js';
import { type Entities, FORBIDDEN_CHARACTER, findBadReference } from './references.js';

class PastLimit extends Error {}

/** An element that has not been closed. `offset` is within its start tag. */
interface OpenElement {
  name: string;
  offset: number;
}

/** saxes's words for a closing tag that is not the innermost element's. */
const MISMATCH = 'unexpected close tag.';
/** Its words for a `--` that no `>` follows. */
const DASHES_IN_COMMENT = 'malformed comment.';
const LONG_STRETCH = /<[^<]{65536}/;
// XML allows these in a name, but fast-xml-parser would end the name there.
const MISTAKEN_FOR_SPACE = /[\u1680\ufeff]/;

/**
 * The first reason why `text` is not one well-formed element within the limits. fast-xml-parser never
 * compares closing tags, so without this check a cut-off download would decode as a weaker item.
 */
export function checkWellFormed(
  text: string,
  entities?: Entities,
  maxBytes: number = DEFAULT_MAX_BYTES,
  firstLine = 1,
): Fault<never> | undefined {
  const { SaxesParser } = saxes();
  const parser = new SaxesParser({ position: false });
  const open: OpenElement[] = [];
  const mostNodes = maxNodes(maxBytes);
  let nodes = 0;
  let attributes = 0;
  let lastClosed: OpenElement | undefined;
  let isAtEnd = false;

  function countNode(): void {
    nodes++;
    if (nodes > mostNodes) throw new PastLimit(tooManyNodes(mostNodes));
  }

  for (const name of Object.keys(entities ?? {})) parser.ENTITIES[name] = '';
  parser.on('opentagstart', ({ name }) => {
    open.push({ name, offset: parser.position - 1 });
    if (open.length > MAX_DEPTH) throw new PastLimit(tooDeep(clip(name)));
    countNode();
    attributes = 0;
  });
  parser.on('attribute', () => {
    attributes++;
    if (attributes > MAX_ATTRIBUTES) throw new PastLimit(tooManyAttributes(clip(open.at(-1)?.name ?? '')));
    countNode();
  });
  parser.on('closetag', () => {
    lastClosed = open.pop();
  });
  if (MISTAKEN_FOR_SPACE.test(text)) {
    parser.on('opentag', ({ name, attributes }) => {
      if (MISTAKEN_FOR_SPACE.test(name + Object.keys(attributes))) throw new Error('a name holds U+FEFF or U+1680');
    });
  }

  try {
    // saxes mends each tab and line end of an attribute on its own, at some 40 bytes apiece.
    parser.write(LONG_STRETCH.test(text) ? toSpaces(text) : text);
    isAtEnd = true;
    parser.close();
    return undefined;
  } catch (error) {
    const reason = (error as Error).message;
    if (reason === MISMATCH && lastClosed) open.push(lastClosed);
    const offset = isAtEnd ? text.length : parser.position - 1;
    const path = `/${open.map(({ name }) => clip(name)).join('/')}`;
    if (error instanceof PastLimit) return fault('limit', reason, { path, offset: text.lastIndexOf('<', offset - 1) });
    const badReference = badReferenceUpTo(offset, text, entities);
    if (badReference) return { ...badReference, path };
    if (isAtEnd) return { ...cutOff(clip(open.at(-1)?.name ?? ''), offset), path };
    if (reason === MISMATCH) return { ...mismatch(text, offset, open, firstLine), path };
    return fault('malformed', describeCharacter(reason, text, offset), { path, offset });
  }
}

/** saxes reads on from a bare "&" to the next ";", and so blames a later place. */
function badReferenceUpTo(end: number, text: string, entities: Entities | undefined): Fault<never> | undefined {
  const reference = findBadReference(text, entities);
  if (!reference) return undefined;
  const { offset = 0 } = reference;
  const isCutOff = end === text.length && !/[\s<]/.test(text.slice(offset));
  return offset <= end && !isCutOff ? reference : undefined;
}

function cutOff(innermost: string, offset: number): Fault<never> {
  const message = `the document ends inside <${innermost}>; expected </${innermost}>. It may have been cut off`;
  return fault('malformed', message, { offset });
}

/** The slip is often at the opening tag, which may be far above. */
function mismatch(text: string, end: number, open: OpenElement[], firstLine: number): Fault<never> {
  const offset = text.lastIndexOf('<', end);
  const closingTag = text.slice(offset, end + 1);
  const innermost = open.at(-1) as OpenElement;
  const name = clip(innermost.name);
  const { line } = advance({ line: firstLine, column: 1 }, text, 0, text.lastIndexOf('<', innermost.offset));
  const closesParent = closingTag === `</${open.at(-2)?.name}>`;
  const wayOut = closesParent ? '. If that holds nothing, end its tag with />' : '';
  const expected = `expected </${name}>, for the <${name}> on line ${line}`;
  return fault('malformed', `the closing tag is ${clip(closingTag)}; ${expected}${wayOut}`, { offset });
}

function describeCharacter(reason: string, text: string, offset: number): string {
  const character = text.slice(offset, offset + 1);
  if (FORBIDDEN_CHARACTER.test(character)) return `the character ${codePointOf(character)} is not allowed in XML`;
  if (reason === DASHES_IN_COMMENT) {
    return 'a comment holds "--", which XML allows only at its end; close the comment before it, or write "- -"';
  }
  if (text[offset - 1] === '<' || (character === '<' && reason === 'disallowed character.')) {
    return 'a "<" stands where no tag starts; write it as &lt;';
  }
  // Outside ASCII, the character may look like another, or like nothing.
  const culprit = character > '~' ? `, at ${quote(character)}` : '';
  return `the XML is not well-formed: ${clip(reason.replace(/\.$/, ''))}${culprit}`;
}

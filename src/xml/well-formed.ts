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
import { clip, quote } from '../issue/printable.js';
import { saxes } from '../libraries.cjs';
import { toSpaces } from './markup.js';
import { type Entities, FORBIDDEN_CHARACTER, findBadReference } from './references.js';

class PastLimit extends Error {}

/** saxes's words for a closing tag that is not the innermost element's. */
const MISMATCH = 'unexpected close tag.';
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
): Fault<never> | undefined {
  const { SaxesParser } = saxes();
  const parser = new SaxesParser({ position: false });
  const open: string[] = [];
  const mostNodes = maxNodes(maxBytes);
  let nodes = 0;
  let attributes = 0;
  let lastClosed = '';
  let isAtEnd = false;

  function countNode(): void {
    nodes++;
    if (nodes > mostNodes) throw new PastLimit(tooManyNodes(mostNodes));
  }

  for (const name of Object.keys(entities ?? {})) parser.ENTITIES[name] = '';
  parser.on('opentagstart', ({ name }) => {
    open.push(name);
    if (open.length > MAX_DEPTH) throw new PastLimit(tooDeep(clip(name)));
    countNode();
    attributes = 0;
  });
  parser.on('attribute', () => {
    attributes++;
    if (attributes > MAX_ATTRIBUTES) throw new PastLimit(tooManyAttributes(clip(open.at(-1) ?? '')));
    countNode();
  });
  parser.on('closetag', () => {
    lastClosed = open.pop() ?? '';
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
    if (reason === MISMATCH) open.push(lastClosed);
    const offset = isAtEnd ? text.length : parser.position - 1;
    const path = `/${open.map((name) => clip(name)).join('/')}`;
    if (error instanceof PastLimit) return fault('limit', reason, { path, offset: text.lastIndexOf('<', offset - 1) });
    const innermost = clip(open.at(-1) ?? '');
    const own = isAtEnd ? cutOff(innermost, offset) : explain(reason, text, offset, innermost);
    return { ...(badReferenceUpTo(offset, text, entities) ?? own), path };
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

function explain(reason: string, text: string, offset: number, innermost: string): Fault<never> {
  if (reason === MISMATCH) {
    const tagStart = text.lastIndexOf('<', offset);
    const message = `the closing tag is ${clip(text.slice(tagStart, offset + 1))}; expected </${innermost}>`;
    return fault('malformed', message, { offset: tagStart });
  }
  return fault('malformed', describeCharacter(reason, text, offset), { offset });
}

function describeCharacter(reason: string, text: string, offset: number): string {
  const character = text.slice(offset, offset + 1);
  if (FORBIDDEN_CHARACTER.test(character)) return `the character ${codePointOf(character)} is not allowed in XML`;
  if (text[offset - 1] === '<' || (character === '<' && reason === 'disallowed character.')) {
    return 'a "<" stands where no tag starts; write it as &lt;';
  }
  // Outside ASCII, the character may look like another, or like nothing.
  const culprit = character > '~' ? `, at ${quote(character)}` : '';
  return `the XML is not well-formed: ${clip(reason.replace(/\.$/, ''))}${culprit}`;
}

import type * as Saxes from 'saxes';
import type { Fault } from './finding.js';
import { MAX_DEPTH, tooDeep } from './limits.js';
import { clip } from './printable.js';
import { type Entities, FORBIDDEN_CHARACTER, findBadReference, nameCharacter } from './references.js';
import { requirePackage } from './require.js';

const TOO_DEEP = 'too deep';
// XML allows these in a name, but fast-xml-parser would end the name there.
const MISTAKEN_FOR_SPACE = /[\u1680\ufeff]/;

/**
 * The first reason why `text` is not one well-formed element. fast-xml-parser never compares closing
 * tags, so without this check a cut-off download would decode as a weaker item.
 */
export function checkWellFormed(text: string, entities?: Entities): Fault | undefined {
  const { SaxesParser } = requirePackage<typeof Saxes>('saxes');
  const parser = new SaxesParser({ position: false });
  const open: string[] = [];
  let lastClosed = '';
  let isAtEnd = false;
  if (entities) for (const name of Object.keys(entities)) parser.ENTITIES[name] = '';
  parser.on('opentagstart', ({ name }) => {
    if (open.push(name) > MAX_DEPTH) throw new Error(TOO_DEEP);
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
    parser.write(text);
    isAtEnd = true;
    parser.close();
    return undefined;
  } catch (error) {
    const reason = (error as Error).message;
    if (reason === 'unexpected close tag.') open.push(lastClosed);
    const offset = isAtEnd ? text.length : parser.position - 1;
    const path = `/${open.map(clip).join('/')}`;
    // saxes reads on from a bare "&" to the next ";", and so blames a later place.
    const reference = findBadReference(text, entities);
    const isCutInReference = reference && isAtEnd && !/[\s<]/.test(text.slice(reference.offset));
    if (reference && reference.offset <= offset && !isCutInReference) return { ...reference, path };
    const innermost = clip(open.at(-1) ?? '');
    return { path, ...(isAtEnd ? cutOff(innermost, offset) : explain(reason, text, offset, innermost)) };
  }
}

function cutOff(innermost: string, offset: number): Fault {
  const message = `the document ends inside <${innermost}>; expected </${innermost}>. It may have been cut off`;
  return { code: 'malformed', offset, message };
}

function explain(reason: string, text: string, offset: number, innermost: string): Fault {
  const tagStart = text.lastIndexOf('<', reason === TOO_DEEP ? offset - 1 : offset);
  if (reason === TOO_DEEP) return { code: 'limit', offset: tagStart, message: tooDeep(innermost) };
  if (reason === 'unexpected close tag.') {
    const message = `the closing tag is ${clip(text.slice(tagStart, offset + 1))}; expected </${innermost}>`;
    return { code: 'malformed', offset: tagStart, message };
  }
  return { code: 'malformed', offset, message: describeCharacter(reason, text, offset) };
}

function describeCharacter(reason: string, text: string, offset: number): string {
  const character = text.slice(offset, offset + 1);
  if (FORBIDDEN_CHARACTER.test(character)) return `the character ${nameCharacter(character)} is not allowed in XML`;
  if (text[offset - 1] === '<' || (character === '<' && reason === 'disallowed character.')) {
    return 'a "<" stands where no tag starts; write it as &lt;';
  }
  return `the XML is not well-formed: ${clip(reason.replace(/\.$/, ''))}`;
}

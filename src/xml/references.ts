import { type Fault, fault } from '../issue/fault.js';
import { quote } from '../issue/printable.js';
import { SECTION } from './markup.js';

/** Entities beyond XML's five: name to replacement text. */
export type Entities = Readonly<Record<string, string>>;

const PREDEFINED: Entities = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Any character that XML 1.0 cannot hold, not even as a reference. */
export const FORBIDDEN_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Replaces each reference, in one pass: what a reference gives is never decoded again. */
export function decodeReferences(text: string, entities?: Entities): string {
  if (!text.includes('&')) return text;
  return text.replace(/&([^;]+);/g, (reference, name: string) => resolve(name, entities) ?? reference);
}

/** The first `&` that starts no valid reference. */
export function findBadReference(text: string, entities?: Entities): Fault<never> | undefined {
  for (const match of text.matchAll(new RegExp(`${SECTION.source}|&(?:([^\\s&;<>"']+);)?`, 'g'))) {
    const { 0: found, 1: name, index: offset } = match;
    if (found[0] !== '&' || (name && resolve(name, entities) !== undefined)) continue;
    return fault('malformed', describe(found, name), { offset });
  }
  return undefined;
}

function describe(reference: string, name: string | undefined): string {
  if (name === undefined) return 'a bare "&" stands in the text; write it as &amp;';
  if (name[0] === '#') return `the reference ${quote(reference)} names no character that XML allows`;
  return `the entity ${quote(reference)} is not one of XML's five (&amp; &lt; &gt; &quot; &apos;); write the character itself`;
}

function resolve(name: string, entities: Entities = {}): string | undefined {
  if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return Object.hasOwn(entities, name) ? entities[name] : undefined;
  const code = Number(`0${name.slice(1)}`);
  if (code > 0x10ffff) return undefined;
  const character = String.fromCodePoint(code);
  return FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}

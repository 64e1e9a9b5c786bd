import type { Model } from '../codegen/model.js';
import type { Construct } from '../codegen/xsd/construct.js';
import { type Pair, pairsOf } from './changes.js';

/** A mark by which a declaration keeps a name that a newer one would take. */
export interface Pin {
  declaration: Construct;
  mark: 'armory:key' | 'armory:typeName';
  name: string;
}

/** The pins for the keys and the names of types that differ between two models. */
export function pinsFor(older: Model, newer: Model): Pin[] {
  const pins: Pin[] = [];
  for (const pair of pairsOf(older, newer)) {
    const { before, declaration } = pair;
    if (losesKey(pair)) pins.push({ declaration, mark: 'armory:key', name: before.key });
    if (losesTypeName(pair)) pins.push({ declaration, mark: 'armory:typeName', name: before.type.identifier });
  }
  return pins;
}

/** The key of an element's text is not to be had. */
function losesKey({ before, after, owner }: Pair): boolean {
  return before.key !== after.key && before.key !== owner?.text?.key;
}

function losesTypeName({ before, after, declaration }: Pair): boolean {
  const hasInlineType = declaration.children.length > 0 && before.type.name.endsWith(before.name);
  return hasInlineType && before.type.name === after.type.name && before.type.identifier !== after.type.identifier;
}

import type { Field } from '../decode/binding.js';
import { Undeclarable } from './declaration.js';

/** Where an unknown element stood among the ranks of its known siblings. */
export interface Seen {
  after: number;
  before: number;
  repeats: boolean;
  /** The new element that goes into the same gap just before it. */
  previous: string | undefined;
}

/** Says where in its parent's type the declaration of a new element goes. */
export function placeElement({ name, type }: Field, { after, before, repeats, previous }: Seen): string {
  if (type.text) throw new Undeclarable(`<${name}> holds text, and the typed tree cannot mix text with elements`);
  const group = type.complex?.group;
  if (group === 'all' && repeats) {
    return 'It repeats, which XSD 1.0 does not allow in xs:all. It fits only if that becomes an xs:choice with maxOccurs="unbounded", which makes every field a list.';
  }
  if (group === 'all' || group === 'choice') return `Put it in its xs:${group}.`;

  const neighbours = type.children.all.filter(({ rank }) => rank === after);
  const neighbour = neighbours.at(-1)?.name;
  const isChoice = neighbours.length > 1;
  if (after === before && isChoice) return `Put it in the xs:choice that holds ${neighbour}.`;
  if (after >= before) {
    return 'It stands in varying places, so put it in an xs:choice with maxOccurs="unbounded", together with the elements that it changes places with.';
  }
  if (previous) return `Put it right after the declaration of ${previous}.`;
  if (!group) return 'Put it in a new xs:sequence, ahead of the attributes.';
  if (!neighbour) return 'Put it first in its xs:sequence.';
  return `Put it right after ${isChoice ? 'the xs:choice that holds' : 'the declaration of'} ${neighbour}.`;
}

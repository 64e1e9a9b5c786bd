import type { Field } from '../decode/binding.js';
import { Undeclarable } from './declaration.js';

/** Where an unknown element stood among the ranks of its known siblings. */
export interface Seen {
  after: number;
  before: number;
  repeats: boolean;
  /** The new element that goes into the same gap just before it. */
  previous: string | undefined;
  /** Whether the new elements of this type come in no one order. */
  isInterleaved: boolean;
}

/** Where in its parent's type the declaration of a new element goes: first, if neither neighbour is named. */
export interface Placement {
  advice: string;
  isByHandOnly?: boolean;
  after?: string;
  /** The elements that it changes places with. */
  among?: string[];
}

export function placeElement(
  { name, type }: Field,
  { after, before, repeats, previous, isInterleaved }: Seen,
): Placement {
  if (type.text) throw new Undeclarable(`<${name}> holds text, and the typed tree cannot mix text with elements`);
  const group = type.complex?.group;
  const known = type.children.all;
  if (group === 'all') return { advice: repeats ? REPEATS_IN_ALL : 'Put it in its xs:all.', isByHandOnly: repeats };

  const neighbours = known.filter(({ rank }) => rank === after);
  const neighbour = neighbours.at(-1)?.name;
  const isChoice = neighbours.length > 1;
  if (group === 'choice' && known.every(({ list, rank }) => list && rank === 0)) {
    return { advice: 'Put it in its xs:choice.', among: known.map((field) => field.name) };
  }
  if (after >= before || (isInterleaved && previous)) {
    const among = [
      ...known.filter(({ rank }) => rank >= before && rank <= after).map((field) => field.name),
      ...(isInterleaved && previous ? [previous] : []),
    ];
    return {
      advice: after === before && isChoice ? `Put it in the xs:choice that holds ${neighbour}.` : VARIES,
      among,
    };
  }
  if (previous) return { advice: `Put it right after the declaration of ${previous}.`, after: previous };
  if (!group) return { advice: 'Put it in a new xs:sequence, ahead of the attributes.' };
  if (!neighbour) return { advice: 'Put it first in its xs:sequence.' };
  return {
    advice: `Put it right after ${isChoice ? 'the xs:choice that holds' : 'the declaration of'} ${neighbour}.`,
    after: neighbour,
  };
}

const REPEATS_IN_ALL =
  'It repeats, which XSD 1.0 does not allow in xs:all. It fits only if that becomes an xs:choice with maxOccurs="unbounded", which makes every field a list.';
const VARIES =
  'It stands in varying places, so put it in an xs:choice with maxOccurs="unbounded", together with the elements that it changes places with.';

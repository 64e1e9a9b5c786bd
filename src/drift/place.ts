import type { Child } from '../codegen/model.js';
import { ATTRIBUTE_KINDS, GROUP_KINDS, isGroup } from '../codegen/xsd/grammar.js';
import type { Sighting } from './survey.js';
import type { Markup } from './xsd-markup.js';

/** The elements of one complex type. */
export interface Siblings {
  /** The type, or its `xs:extension`. */
  body: Markup;
  declared: Child[];
  seen: Map<string, Sighting>;
  /** The `xs:all`, `xs:sequence` or `xs:choice` that an `xs:group` names. */
  groupNamed(ref: string): Markup;
}

const nameOf = (element: Markup): string => element.get('name') ?? element.get('ref') ?? '';
const isList = (element: Markup): boolean => element.get('maxOccurs') === 'unbounded';
const particlesOf = ({ children }: Markup): Markup[] =>
  children.filter(({ kind }) => ['element', 'any', ...GROUP_KINDS].includes(kind));

/**
 * Puts new elements where they fit. If they fit nowhere, or a guessed element no longer does, the group becomes a
 * repeated choice, in which anything may stand anywhere. Returns the advice for one who does it by hand.
 */
export function place(added: Markup[], siblings: Siblings, newGroup: 'all' | 'sequence'): (name: string) => string {
  const { body } = siblings;
  const old = body.child(...GROUP_KINDS);
  const group = old ?? body.add(body.create(newGroup), body.child(...ATTRIBUTE_KINDS));
  if (group.kind === 'all' && ![...added, ...group.children].some(isList)) {
    for (const element of added) group.add(element);
    return () => 'Put it in its xs:all.';
  }
  const isOpen = group.kind === 'choice' && isList(group);
  const isSequence =
    group.kind === 'sequence' && [group.get('minOccurs'), group.get('maxOccurs')].every((count = '1') => count === '1');
  const order =
    !isOpen && !isAll(group, siblings) && orderWith(added, isSequence ? particlesOf(group) : [group], siblings);
  if (order) {
    const sequence = isSequence || added.length === 0 ? group : wrap(group, body);
    for (const element of order.filter((particle) => added.includes(particle))) {
      const previous = order[order.indexOf(element) - 1];
      sequence.add(
        element,
        previous ? sequence.children[sequence.children.indexOf(previous) + 1] : particlesOf(sequence)[0],
      );
    }
    return (name) => (old ? adviceFor(name, order) : 'Put it in a new xs:sequence, ahead of the attributes.');
  }

  const choice = isOpen ? group : toChoice(group, body, siblings).set({ minOccurs: '0', maxOccurs: 'unbounded' });
  for (const element of added)
    choice.add(element.set({ minOccurs: undefined, 'armory:once': isList(element) ? undefined : 'true' }));
  return () => (isOpen ? 'Put it in its xs:choice.' : MAKE_A_CHOICE);
}

const MAKE_A_CHOICE =
  'The elements here stand in varying places, or one repeats, which XSD 1.0 does not allow in xs:all. So their group becomes a repeated xs:choice, with marks that keep single fields single.';

function isAll(group: Markup, { groupNamed }: Siblings): boolean {
  return (group.kind === 'group' ? groupNamed(nameOf(group)) : group).kind === 'all';
}

/** The particles with each new element as early as it can stand; nothing if no one order fits all that was seen. */
function orderWith(added: Markup[], particles: Markup[], siblings: Siblings): Markup[] | undefined {
  const { seen, declared } = siblings;
  const order = [...particles];
  const holders = new Map(
    [...particles, ...added].flatMap((holder) => namesIn(holder, siblings).map((name) => [name, holder])),
  );
  const placeOf = (name: string): number => order.indexOf(holders.get(name) as Markup);
  for (const element of added) {
    const earlier = new Set(seen.get(nameOf(element))?.follows);
    for (const name of earlier) for (const other of seen.get(name)?.follows ?? []) earlier.add(other);
    order.splice(Math.max(-1, ...Array.from(earlier, placeOf)) + 1, 0, element);
  }
  // Two of a person's elements in the wrong order are an error of the document, and no reason to change the schema.
  const isByHand = (name: string): boolean => declared.some((child) => child.name === name && !child.isGuess);
  const fits = [...seen].every(([name, { follows }]) =>
    [...follows].every(
      (other) => !holders.has(name) || placeOf(other) <= placeOf(name) || (isByHand(name) && isByHand(other)),
    ),
  );
  return fits ? order : undefined;
}

function namesIn(particle: Markup, siblings: Siblings): string[] {
  if (particle.kind === 'group') return namesIn(siblings.groupNamed(nameOf(particle)), siblings);
  return particle.kind === 'element'
    ? [nameOf(particle)]
    : particlesOf(particle).flatMap((inner) => namesIn(inner, siblings));
}

function wrap(group: Markup, parent: Markup): Markup {
  const sequence = parent.add(parent.create('sequence'), group);
  parent.remove(group);
  sequence.add(group);
  return sequence;
}

/** Marks keep what each element was: single, bounded or required. Only its place and its alternatives are let go. */
function toChoice(particle: Markup, parent: Markup, siblings: Siblings): Markup {
  if (particle.kind === 'group') {
    // Other types may use the same group.
    const copy = parent.add(siblings.groupNamed(nameOf(particle)).copy(), particle);
    parent.remove(particle);
    return toChoice(copy, parent, siblings);
  }
  if (isGroup(particle)) {
    particle.kind = 'choice';
    for (const inner of particlesOf(particle)) toChoice(inner, particle, siblings);
    return particle.set({ minOccurs: undefined, maxOccurs: undefined });
  }
  const { max = Infinity, isRequired } = siblings.declared.find(({ name }) => name === nameOf(particle)) ?? {};
  if (max < Infinity && !isList(particle))
    particle.set({ maxOccurs: max > 1 ? String(max) : undefined, 'armory:once': 'true' });
  return isRequired ? particle.set({ 'armory:required': 'true' }) : particle;
}

function adviceFor(name: string, order: Markup[]): string {
  const previous = order[order.findIndex((particle) => nameOf(particle) === name) - 1];
  if (!previous) return 'Put it first in its xs:sequence.';
  return `Put it right after ${previous.kind === 'element' ? `the declaration of ${nameOf(previous)}` : `the xs:${previous.kind}`}.`;
}

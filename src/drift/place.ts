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

/** Tells one who does it by hand where the new element of a name goes. */
type Advice = (name: string) => string;

const MAKE_A_CHOICE =
  'The elements here stand in varying places, or one repeats, which XSD 1.0 does not allow in xs:all. So their group becomes a repeated xs:choice, with marks that keep single fields single.';

/**
 * Puts new elements where they fit. If they fit nowhere, or a guessed element no longer does, the group becomes a
 * repeated choice, in which anything may stand anywhere.
 */
export function place(added: Markup[], siblings: Siblings, newGroup: 'all' | 'sequence'): Advice {
  const { body } = siblings;
  const old = body.child(...GROUP_KINDS);
  const group = old ?? body.add(body.create(newGroup), body.child(...ATTRIBUTE_KINDS));

  if (group.kind === 'all' && ![...added, ...group.children].some(repeats)) {
    for (const element of added) group.add(element);
    return () => 'Put it in its xs:all.';
  }
  if (group.kind === 'choice' && repeats(group)) {
    addToChoice(added, group);
    return () => 'Put it in its xs:choice.';
  }
  const particles = isPlainSequence(group) ? particlesOf(group) : [group];
  const order = isAll(group, siblings) ? undefined : orderWith(added, particles, siblings);
  if (order) {
    addInOrder(added, order, group, body);
    return old ? (name) => adviceFor(name, order) : () => 'Put it in a new xs:sequence, ahead of the attributes.';
  }
  const choice = toChoice(group, body, siblings);
  choice.set({ minOccurs: '0', maxOccurs: 'unbounded' });
  addToChoice(added, choice);
  return () => MAKE_A_CHOICE;
}

function addToChoice(added: Markup[], choice: Markup): void {
  for (const element of added) {
    element.set({ minOccurs: undefined, 'armory:once': repeats(element) ? undefined : 'true' });
    choice.add(element);
  }
}

function addInOrder(added: Markup[], order: Markup[], group: Markup, body: Markup): void {
  if (added.length === 0) return;
  const sequence = isPlainSequence(group) ? group : wrapInSequence(group, body);
  for (const [at, particle] of order.entries()) {
    if (!added.includes(particle)) continue;
    const previous = order[at - 1];
    const next = previous ? sequence.children[sequence.children.indexOf(previous) + 1] : particlesOf(sequence)[0];
    sequence.add(particle, next);
  }
}

/** The particles with each new element as early as it can stand; nothing if no one order fits all that was seen. */
function orderWith(added: Markup[], particles: Markup[], siblings: Siblings): Markup[] | undefined {
  const { seen, declared } = siblings;
  const order = [...particles];
  const holders = new Map<string, Markup>();
  for (const holder of [...particles, ...added]) {
    for (const name of namesIn(holder, siblings)) holders.set(name, holder);
  }
  const placeOf = (name: string): number => order.indexOf(holders.get(name) as Markup);
  for (const element of added) {
    const earlierPlaces = Array.from(namesBefore(nameOf(element), seen), placeOf);
    order.splice(Math.max(-1, ...earlierPlaces) + 1, 0, element);
  }

  const isByHand = (name: string): boolean => declared.some((child) => child.name === name && !child.isGuess);
  for (const [name, { follows }] of seen) {
    if (!holders.has(name)) continue;
    for (const earlier of follows) {
      // Two of a person's elements in the wrong order are an error of the document, and no reason to change the schema.
      if (isByHand(name) && isByHand(earlier)) continue;
      if (placeOf(earlier) > placeOf(name)) return undefined;
    }
  }
  return order;
}

/** The names that were seen before this one, at any remove. */
function namesBefore(name: string, seen: Siblings['seen']): Set<string> {
  const earlier = new Set(seen.get(name)?.follows);
  for (const each of earlier) {
    for (const other of seen.get(each)?.follows ?? []) earlier.add(other);
  }
  return earlier;
}

function namesIn(particle: Markup, siblings: Siblings): string[] {
  if (particle.kind === 'element') return [nameOf(particle)];
  if (particle.kind === 'group') return namesIn(siblings.groupNamed(nameOf(particle)), siblings);
  return particlesOf(particle).flatMap((inner) => namesIn(inner, siblings));
}

function wrapInSequence(group: Markup, parent: Markup): Markup {
  const sequence = parent.add(parent.create('sequence'), group);
  parent.remove(group);
  sequence.add(group);
  return sequence;
}

/** Marks keep what each element was: single, bounded or required. Only its place and its alternatives are let go. */
function toChoice(particle: Markup, parent: Markup, siblings: Siblings): Markup {
  if (particle.kind === 'group') {
    // Other types may use the same group.
    const copy = siblings.groupNamed(nameOf(particle)).copy();
    parent.add(copy, particle);
    parent.remove(particle);
    return toChoice(copy, parent, siblings);
  }
  if (isGroup(particle)) {
    particle.kind = 'choice';
    for (const inner of particlesOf(particle)) toChoice(inner, particle, siblings);
    return particle.set({ minOccurs: undefined, maxOccurs: undefined });
  }
  const { max = Infinity, isRequired } = siblings.declared.find(({ name }) => name === nameOf(particle)) ?? {};
  if (max < Infinity && !repeats(particle)) {
    particle.set({ maxOccurs: max > 1 ? String(max) : undefined, 'armory:once': 'true' });
  }
  if (isRequired) particle.set({ 'armory:required': 'true' });
  return particle;
}

function adviceFor(name: string, order: Markup[]): string {
  const at = order.findIndex((particle) => nameOf(particle) === name);
  const previous = order[at - 1];
  if (!previous) return 'Put it first in its xs:sequence.';
  if (previous.kind === 'element') return `Put it right after the declaration of ${nameOf(previous)}.`;
  return `Put it right after the xs:${previous.kind}.`;
}

function nameOf(particle: Markup): string {
  return particle.get('name') ?? particle.get('ref') ?? '';
}

function repeats(particle: Markup): boolean {
  return particle.get('maxOccurs') === 'unbounded';
}

function particlesOf({ children }: Markup): Markup[] {
  return children.filter((child) => child.kind === 'element' || child.kind === 'any' || isGroup(child));
}

/** A sequence that occurs exactly once. */
function isPlainSequence(group: Markup): boolean {
  const counts = [group.get('minOccurs'), group.get('maxOccurs')];
  return group.kind === 'sequence' && counts.every((count = '1') => count === '1');
}

function isAll(group: Markup, { groupNamed }: Siblings): boolean {
  const { kind } = group.kind === 'group' ? groupNamed(nameOf(group)) : group;
  return kind === 'all';
}

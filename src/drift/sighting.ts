import type { Binding } from '../decode/binding.js';
import type { Spot } from '../decode/spot.js';
import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import type { Position } from '../issue/position.js';
import { type Attribute, elementsOf, type XmlNode } from '../xml/tree.js';

/** A copy of an unknown element that is free of its document. */
export interface Sample {
  name: string;
  attributes: readonly Attribute[];
  nodes: (Sample | string)[];
}

/** The occurrences of one unknown name in one known element. */
export interface Sighting extends Position {
  file: string;
  name: string;
  /** The name of the known element's type. */
  owner: string;
  /** The names of the known element and its ancestors, from the root down. */
  host: string[];
  /** For an attribute. */
  value?: string;
  /** For an element, with what stands around them. */
  samples: Sample[];
  /** The highest rank of a known element before it, and the lowest of one after it. */
  after: number;
  before: number;
  /** The unknown element that came last before it. */
  follows?: string;
}

export function sightingsOf(faults: Fault<Spot>[], file: string): Sighting[] {
  const sightings: Sighting[] = [];
  const hosts = new Map<XmlNode, { owner: Binding; byName: Map<string, Sighting> }>();
  const values = new Map<XmlNode, Map<string, string>>();
  for (const { code, subject, line, column } of faults) {
    // To declare what fell out of its element would make a broken page valid.
    if (code !== 'unknown-name' || !subject?.owner || subject.closedEarly) continue;
    const { node, owner, attribute } = subject;
    const start = { file, line, column, owner: owner.name, samples: [], after: -1, before: Infinity };
    if (attribute !== undefined) {
      const value = entryOf(values, node, () => new Map(node.attributes)).get(attribute);
      sightings.push({ ...start, name: attribute, host: namesDownTo(node), value });
    } else if (node.parent) {
      const host = entryOf(hosts, node.parent, () => ({ owner, byName: new Map() }));
      if (host.byName.has(node.name)) continue;
      const sighting = { ...start, name: node.name, host: namesDownTo(node.parent) };
      host.byName.set(node.name, sighting);
      sightings.push(sighting);
    }
  }
  for (const [node, { owner, byName }] of hosts) noteSiblings(elementsOf(node), owner, byName);
  return sightings;
}

function noteSiblings(siblings: XmlNode[], owner: Binding, byName: Map<string, Sighting>): void {
  let highest = -1;
  let previous: string | undefined;
  for (const sibling of siblings) {
    const sighting = byName.get(sibling.name);
    if (!sighting) {
      highest = Math.max(highest, owner.children.find(sibling.name)?.rank ?? -1);
      continue;
    }
    sighting.samples.push(toSample(sibling));
    sighting.after = highest;
    if (previous !== sibling.name) sighting.follows = previous;
    previous = sibling.name;
  }
  let lowest = Infinity;
  for (const { name } of siblings.toReversed()) {
    const sighting = byName.get(name);
    if (sighting) sighting.before = lowest;
    else lowest = Math.min(lowest, owner.children.find(name)?.rank ?? Infinity);
  }
}

function namesDownTo(node: XmlNode): string[] {
  return node.parent ? [...namesDownTo(node.parent), node.name] : [node.name];
}

function toSample({ name, attributes, children }: XmlNode): Sample {
  return { name, attributes, nodes: children.map((child) => (typeof child === 'string' ? child : toSample(child))) };
}

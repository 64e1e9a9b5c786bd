import { type ComplexType, type Model, membersOf, type Property, type Type } from '../codegen/model.js';
import { type Construct, derivationOf } from '../codegen/xsd/construct.js';
import { admits, keep, toWriteable } from '../decode/kept.js';
import { faultAt, locateInTree, type Spot } from '../decode/spot.js';
import { isAboutXml, typeOfNode } from '../decode/xsi.js';
import { entryOf } from '../entry-of.js';
import type { Passage } from '../issue/fault.js';
import { clip } from '../issue/printable.js';
import { SourceMap } from '../xml/source-map.js';
import { elementsOf, textOf, type XmlNode } from '../xml/tree.js';
import { writeElement } from '../xml/write.js';
import { TextGuess } from './text-guess.js';

/** All that a dump had in the elements of one declaration. */
export class Seen {
  readonly text = new TextGuess();
  /** libxml2 takes a CDATA section for text, even an empty one. */
  hasCdata = false;
  readonly attributes = new Map<string, Sighting>();
  readonly children = new Map<string, Sighting>();
}

/** How one name occurred in those elements. */
export class Sighting extends Seen {
  repeats = false;
  /** The names that stood right before it. */
  readonly follows = new Set<string>();
  files = 0;
  lastFile: string | undefined;
  /** Only for a name that the schema lacks. */
  example: { file: string; line: number; column: number; xml: string } | undefined;
}

/** A complex type of the schema, or the declaration of an element that has a simple one. */
export interface Site extends Seen {
  type: Type;
  /** The first element that led here, and the name of the type that declares that one. */
  element: Property;
  holder: string;
}

/** Adds up what a dump has, by the declarations of a schema. */
export class Survey {
  readonly sites = new Map<Construct, Site>();
  private file = '';
  private firstSeen = new Map<Spot, Sighting>();
  /** Only for a document that has CDATA. */
  private source: SourceMap | undefined;

  constructor(private readonly model: Model) {}

  add(tree: XmlNode, document: Passage, file: string): void {
    this.file = file;
    this.firstSeen = new Map();
    this.source = document.text.includes('<![') ? new SourceMap(document.text) : undefined;
    const root = findDeclared(this.model.roots, tree.name);
    if (root) this.addKnown(tree, root, root.type.name);
    this.noteExamples(document);
  }

  /** The type that a type extends, if that may have elements and attributes. */
  baseOf(type: Type | undefined): ComplexType | undefined {
    if (type?.form !== 'complex') return undefined;
    const name = derivationOf(type.source)?.attributes.base;
    const base = name === undefined ? undefined : this.model.types.find((other) => other.name === name);
    return base?.form === 'complex' ? base : undefined;
  }

  private noteExamples(document: Passage): void {
    const faults = Array.from(this.firstSeen.keys(), (spot) => faultAt(spot, 'unknown-name', ''));
    for (const { subject, line, column } of locateInTree(faults, document)) {
      const spot = subject as Spot;
      const sighting = this.firstSeen.get(spot) as Sighting;
      sighting.example = { file: this.file, line, column, xml: cite(spot) };
    }
  }

  private addKnown(node: XmlNode, element: Property, holder: string): void {
    const type = typeOfNode(node, element);
    if (type.form === 'simple' && type.kind === 'any') {
      for (const child of elementsOf(node)) this.addKept(child);
    } else {
      this.addElement(node, this.siteOf(type, element, holder), type);
    }
  }

  /** What a wildcard lets in goes by the global declaration of its name. */
  private addKept(node: XmlNode): void {
    const element = this.model.roots.find(({ name }) => name === node.name);
    if (element) this.addKnown(node, element, element.type.name);
  }

  private siteOf(type: Type, element: Property, holder: string): Site {
    const key = type.form === 'complex' ? type.source : (element.declaration as Construct);
    return entryOf(this.sites, key, () => ({ ...new Seen(), type, element, holder }));
  }

  private addElement(node: XmlNode, seen: Seen, type?: Type): void {
    const declared = membersOf(type).attributes;
    seen.text.add(textOf(node));
    if (this.source?.holdsCdata(node)) seen.hasCdata = true;
    for (const [attribute, value] of node.attributes) {
      const known = findDeclared(declared, attribute);
      if (!known && (isAboutXml(attribute, node) || admits(wildcardIn(declared), node, attribute))) continue;
      const unknown = type && !known ? { node, attribute } : undefined;
      const sighting = this.sight(seen.attributes, known?.name ?? attribute, unknown);
      sighting.text.add(value);
    }
    this.addChildren(elementsOf(node), seen, type);
  }

  private addChildren(nodes: XmlNode[], seen: Seen | Site, type?: Type): void {
    const base = this.baseOf(type);
    const inherited = base ? inheritedAmong(nodes, base) : [];
    if (base && 'holder' in seen) this.addChildren(inherited, this.siteOf(base, seen.element, seen.holder), base);

    const declared = membersOf(type).children;
    const names = new Set<string>();
    let previous: string | undefined;
    for (const node of nodes.slice(inherited.length)) {
      const known = findDeclared(declared, node.name);
      if (!known && admits(wildcardIn(declared), node)) {
        if (wildcardIn(declared)?.process !== 'skip') this.addKept(node);
        continue;
      }
      const name = known?.name ?? node.name;
      const unknown = type && !known ? { node } : undefined;
      const sighting = this.sight(seen.children, name, unknown);
      if (names.has(name)) sighting.repeats = true;
      if (previous !== undefined && previous !== name) sighting.follows.add(previous);
      names.add(name);
      previous = name;
      if (known) this.addKnown(node, known, type?.name ?? '');
      else this.addElement(node, sighting);
    }
  }

  /** `unknown` is the place of a name that a declared type lacks. */
  private sight(sightings: Map<string, Sighting>, name: string, unknown: Spot | undefined): Sighting {
    const sighting = entryOf(sightings, name, () => new Sighting());
    if (unknown && sighting.files === 0) this.firstSeen.set(unknown, sighting);
    if (sighting.lastFile !== this.file) sighting.files++;
    sighting.lastFile = this.file;
    return sighting;
  }
}

/** A person's declaration counts in any case, as it does in reading, but <Luck> is no guessed <luck>. */
export function findDeclared<Declared extends Property>(declared: Declared[], name: string): Declared | undefined {
  const isLike = (other: Property): boolean => !other.isGuess && other.name.toLowerCase() === name.toLowerCase();
  return declared.find((other) => other.name === name) ?? declared.find(isLike);
}

/** What stands among inherited elements can be declared only in the base, and nothing can follow an `xs:all`. */
function inheritedAmong(nodes: XmlNode[], base: ComplexType): XmlNode[] {
  if (base.group === 'all') return nodes;
  const last = nodes.findLastIndex(({ name }) => findDeclared(base.children, name));
  return nodes.slice(0, last + 1);
}

function wildcardIn(declared: Property[]): Property['wildcard'] {
  return declared.find(({ wildcard }) => wildcard)?.wildcard;
}

function cite({ node, attribute }: Spot): string {
  if (attribute) return clip(`${attribute}="${new Map(node.attributes).get(attribute)}"`);
  const pieces = writeElement(toWriteable(keep(node)));
  return clip([...pieces].join('').replace(/\s+/g, ' '));
}

import type { Field } from '../decode/binding.js';
import { roots } from '../decode/schema.js';
import { entryOf } from '../xml/entry-of.js';
import { clip } from '../xml/printable.js';
import { type Writeable, writeElement } from '../xml/write.js';
import { declareAttribute, declareElement, declareTextWithAttributes, Undeclarable } from './declaration.js';
import { placeElement } from './placement.js';
import { ElementShape, TextShape } from './shape.js';
import type { Sighting } from './sighting.js';

/** What to add to the schema for one unknown name. */
export interface Suggestion {
  kind: 'element' | 'attribute';
  name: string;
  /** How many files have it. */
  files: number;
  example: { file: string; line: number; column: number; xml: string };
  /** The XSD type that it belongs in, and the file that declares this type. */
  type: string;
  schemaFile: string;
  /** Where in the type the declaration goes, or why there is none. */
  advice: string;
  declaration: string | null;
}

/** All that was seen of one unknown name in one type. */
interface Unknown extends Pick<Suggestion, 'name' | 'files' | 'example'> {
  lastFile?: string;
  shape: ElementShape | TextShape;
  after: number;
  before: number;
  follows: Set<string>;
}

/** A known element that holds unknown names. One of simple type is declared in its parent's type. */
interface Host {
  field: Field;
  declaredIn: Field;
  elements: Map<string, Unknown>;
  attributes: Map<string, Unknown>;
}

/** Adds up the unknown names of a whole dump. */
export class Drift {
  private readonly hosts = new Map<unknown, Host>();

  add(file: string, sighting: Sighting): void {
    const { name, value, samples, line, column } = sighting;
    const host = this.hostOf(sighting.host);
    const unknown = entryOf(value === undefined ? host.elements : host.attributes, name, () => {
      const xml = samples[0] ? [...writeElement(samples[0])].join('').replace(/\s+/g, ' ') : `${name}="${value}"`;
      const shape = value === undefined ? new ElementShape() : new TextShape();
      return {
        name,
        files: 0,
        example: { file, line, column, xml: clip(xml) },
        shape,
        after: -1,
        before: Infinity,
        follows: new Set<string>(),
      };
    });
    if (unknown.lastFile !== file) unknown.files++;
    unknown.lastFile = file;
    unknown.after = Math.max(unknown.after, sighting.after);
    unknown.before = Math.min(unknown.before, sighting.before);
    if (sighting.follows) unknown.follows.add(sighting.follows);
    if (unknown.shape instanceof ElementShape) unknown.shape.add(samples);
    else unknown.shape.add(value ?? '');
  }

  /** In an order in which they can be pasted one after another. */
  suggestions(): Suggestion[] {
    return [...this.hosts.values()].flatMap((host) => [...suggestElements(host), ...suggestAttributes(host)]);
  }

  private hostOf(names: string[]): Host {
    const path: Field[] = [];
    for (const name of names) path.push((path.at(-1)?.type.children ?? roots).find(name) as Field);
    const [field, parent = field] = path.reverse() as [Field, Field?];
    const declaredIn = field.type.complex ? field : parent;
    const key = field.type.complex ? field.type : field;
    return entryOf(this.hosts, key, () => ({ field, declaredIn, elements: new Map(), attributes: new Map() }));
  }
}

function suggestElements(host: Host): Suggestion[] {
  // Each comes after those it was seen to follow, and so no earlier in the sequence than they.
  const ordered = new Set<Unknown>();
  const visited = new Set<Unknown>();
  const visit = (unknown: Unknown): void => {
    if (visited.has(unknown)) return;
    visited.add(unknown);
    for (const earlier of [...unknown.follows].flatMap((name) => host.elements.get(name) ?? [])) {
      visit(earlier);
      unknown.after = Math.max(unknown.after, earlier.after);
    }
    ordered.add(unknown);
  };
  host.elements.forEach(visit);

  const lastAtRank = new Map<number, string>();
  return [...ordered].map((unknown) => {
    const { name, after, before } = unknown;
    const shape = unknown.shape as ElementShape;
    const previous = lastAtRank.get(after);
    lastAtRank.set(after, name);
    return suggest('element', unknown, host, () => [
      placeElement(host.field, { after, before, previous, repeats: shape.repeats }),
      declareElement(name, shape),
    ]);
  });
}

function suggestAttributes(host: Host): Suggestion[] {
  const { name, list, type } = host.field;
  const unknowns = [...host.attributes.values()];
  const declare = (unknown: Unknown) => declareAttribute(unknown.name, unknown.shape as TextShape);
  return unknowns.map((unknown) =>
    suggest('attribute', unknown, host, () => {
      if (type.complex) return [`Put it last in ${type.text ? 'its xs:extension' : 'the type'}.`, declare(unknown)];
      const declarable = unknowns.filter((other) => other === unknown || !other.name.includes(':'));
      const advice = `Put this in place of the declaration of ${name}. The field becomes an object with a value, and the compiler names the code that must follow.`;
      return [advice, declareTextWithAttributes(name, list, type.name, declarable.map(declare))];
    }),
  );
}

function suggest(
  kind: Suggestion['kind'],
  unknown: Unknown,
  host: Host,
  advise: () => [string, Writeable],
): Suggestion {
  const { name, files, example } = unknown;
  const { type } = host.declaredIn;
  const facts = { kind, name, files, example, type: type.name, schemaFile: `schema/${type.complex?.file}` };
  try {
    const [advice, declaration] = advise();
    return { ...facts, advice, declaration: [...writeElement(declaration, '  ')].join('') };
  } catch (error) {
    if (!(error instanceof Undeclarable)) throw error;
    return { ...facts, advice: `It cannot be declared: ${error.message}.`, declaration: null };
  }
}

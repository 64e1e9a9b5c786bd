import { join } from 'node:path';
import type { Field } from '../decode/binding.js';
import type { Schema } from '../decode/schema.js';
import { entryOf } from '../entry-of.js';
import { clip } from '../issue/printable.js';
import { type Writeable, writeElement } from '../xml/write.js';
import { declareAttribute, declareElement, declareTextWithAttributes, Undeclarable } from './declaration.js';
import { type Placement, placeElement } from './placement.js';
import { ElementShape, type KnownTypes, TextShape } from './shape.js';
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

/** A suggestion, and what it takes to carry it out. */
export interface Proposal {
  suggestion: Suggestion;
  change?: {
    declaration: Writeable;
    /** For an element. */
    placement?: Placement;
    /** For an attribute of an element that has none yet, that element. */
    element?: string;
  };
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
  schemaFile: string;
  elements: Map<string, Unknown>;
  attributes: Map<string, Unknown>;
}

/** Adds up the unknown names of a whole dump. */
export class Drift {
  private readonly hosts = new Map<unknown, Host>();

  /** `folder` is where the schema's files are. */
  constructor(
    private readonly schema: Schema,
    private readonly folder: string,
  ) {}

  add(sighting: Sighting): void {
    const { file, name, value, samples, line, column } = sighting;
    const host = this.hostOf(sighting);
    if (!host) return;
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
  proposals(): Proposal[] {
    const { types } = this.schema;
    return [...this.hosts.values()].flatMap((host) => [
      ...proposeElements(host, types),
      ...proposeAttributes(host, types),
    ]);
  }

  private hostOf({ host: names, owner }: Sighting): Host | undefined {
    const path: Field[] = [];
    for (const name of names) {
      // Past a wildcard, an element goes by its global declaration.
      const field = path.at(-1)?.type.children.find(name) ?? this.schema.roots.find(name);
      if (field) path.push(field);
      else path.length = 0;
    }
    if (path.length === 0) return undefined;
    const [declared, parent = declared] = path.reverse() as [Field, Field?];
    const field = { ...declared, type: this.schema.types.get(owner) ?? declared.type };
    const declaredIn = field.type.complex ? field : parent;
    const key = field.type.complex ? field.type : declared;
    const schemaFile = join(this.folder, declaredIn.type.complex?.file ?? '').replaceAll('\\', '/');
    return entryOf(this.hosts, key, () => ({
      field,
      declaredIn,
      schemaFile,
      elements: new Map(),
      attributes: new Map(),
    }));
  }
}

function proposeElements(host: Host, known: KnownTypes): Proposal[] {
  // Each comes after those it was seen to follow, and so no earlier in the sequence than they.
  const ordered = new Set<Unknown>();
  const visited = new Set<Unknown>();
  let isInterleaved = false;
  const visit = (unknown: Unknown): void => {
    isInterleaved ||= visited.has(unknown) && !ordered.has(unknown);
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
    return propose('element', unknown, host, () => {
      const placement = placeElement(host.field, { after, before, previous, isInterleaved, repeats: shape.repeats });
      const declaration = declareElement(name, shape, known);
      lastAtRank.set(after, name);
      return [placement.advice, declaration, { declaration, placement }];
    });
  });
}

function proposeAttributes(host: Host, known: KnownTypes): Proposal[] {
  const { name, list, type } = host.field;
  const unknowns = [...host.attributes.values()];
  const declare = (unknown: Unknown): Writeable => declareAttribute(unknown.name, unknown.shape as TextShape, known);
  return unknowns.map((unknown) =>
    propose('attribute', unknown, host, () => {
      const declaration = declare(unknown);
      if (type.complex)
        return [`Put it last in ${type.text ? 'its xs:extension' : 'the type'}.`, declaration, { declaration }];
      const declarable = unknowns.filter((other) => !/:|^xmlns$/.test(other.name));
      const advice = `Put this in place of the declaration of ${name}. In the typed tree, the field becomes an object with a value.`;
      return [
        advice,
        declareTextWithAttributes(name, list, type.name, declarable.map(declare)),
        { declaration, element: name },
      ];
    }),
  );
}

function propose(
  kind: Suggestion['kind'],
  { name, files, example }: Unknown,
  { declaredIn, schemaFile }: Host,
  advise: () => [advice: string, toPaste: Writeable, change: Proposal['change']],
): Proposal {
  const facts = { kind, name, files, example, type: declaredIn.type.name.replace(/\/typed$/, ''), schemaFile };
  try {
    const [advice, toPaste, change] = advise();
    return { suggestion: { ...facts, advice, declaration: [...writeElement(toPaste, '  ')].join('') }, change };
  } catch (error) {
    if (!(error instanceof Undeclarable)) throw error;
    return { suggestion: { ...facts, advice: `It cannot be declared: ${error.message}.`, declaration: null } };
  }
}

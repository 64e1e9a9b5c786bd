import { NIL_MARK, TEXT_KEY } from '../decode/binding.js';
import type { FieldEntry, Rule, SimpleEntry } from '../decode/binding-table.js';
import type { Construct } from './xsd/construct.js';

/** All that the emitters know of a schema. */
export interface Model {
  documentation?: string;
  /** The global elements and attributes, in the schema's order. */
  roots: Property[];
  attributes: Property[];
  types: Type[];
}

export type Type = SimpleType | ComplexType;

export interface Named {
  /** Unique: the XSD's name, such as `xs:int` or `Book`; for an inline type its place, such as `Book/author`. */
  name: string;
  /** Unique, and valid in TypeScript. */
  identifier: string;
  documentation?: string;
}

/** A simple type without its name. */
export interface ValueSpace extends Pick<SimpleEntry, 'kind' | 'whiteSpace' | 'nullable' | 'primitive' | 'role'> {
  /** The type of a list's items, or the types of a union. */
  members?: SimpleType[];
  /** Of a nullable type, the member that is not empty. */
  nonEmptyMember?: SimpleType;
  facets: Facets;
  rules?: Rule[];
}

export interface SimpleType extends Named, ValueSpace {
  form: 'simple';
  isBuiltIn: boolean;
}

export type Scalar = string | number | boolean | null;

/** Named as in JSON Schema. */
export interface Facets {
  enum?: Scalar[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  /** All must match. */
  patterns?: { source: string; expected: string }[];
}

export interface ComplexType extends Named {
  form: 'complex';
  source: Construct;
  /** The file that declares it, relative to the main schema's folder. */
  file: string;
  group?: 'all' | 'sequence' | 'choice';
  attributes: Property[];
  children: Child[];
  text?: Property;
  needs: Need[];
}

/** An attribute, an element or a text, as a property of the typed tree. */
export interface Property extends Omit<FieldEntry, 'type' | 'list' | 'rank' | 'variants'> {
  key: string;
  type: Type;
  isRequired: boolean;
  /** The types that take the place of its own. Each has a first attribute, `$nil` or `$type`, that tells it. */
  variants?: [mark: string, type: ComplexType][];
  /** Its `xs:element` or `xs:attribute`, past any `ref`. */
  declaration?: Construct;
  documentation?: string;
}

export interface Child extends Property {
  source: Construct;
  /** How often it occurs where it occurs at all. */
  min: number;
  max: number;
  /** No child may follow one of a higher rank. */
  rank: number;
  /** The children of the other branches of its choices. */
  excludes: Child[];
}

/** Where `when` is present, or always where there is no `when`, one of `anyOf` must be. */
export interface Need {
  when?: Child;
  anyOf: Child[];
}

export function propertiesOf({ text, attributes, children }: ComplexType): (Property | Child)[] {
  return [...(text ? [text] : []), ...attributes, ...children];
}

/** Nothing for a simple type. */
export function membersOf(type: Type | undefined): Pick<ComplexType, 'attributes' | 'children'> {
  return type?.form === 'complex' ? type : NO_MEMBERS;
}
const NO_MEMBERS = { attributes: [], children: [] };

/** The name of the type of its text, if it has text and no elements. */
export function textTypeOf(type: Type | undefined): string | undefined {
  return type?.form === 'complex' ? type.text?.type.name : type?.name;
}

export function isMixed(type: Type | undefined): boolean {
  return membersOf(type).children[0]?.key === TEXT_KEY;
}

export function isList(property: Property | Child): property is Child {
  return 'max' in property && property.max > 1;
}

/** The keys that `$order` can hold: in mixed content all, and else those of the lists, if two of them can interleave. */
export function orderedKeysOf(type: ComplexType): string[] | undefined {
  if (isMixed(type)) return type.children.map(({ key }) => key);
  const lists = type.children.filter(isList);
  const canInterleave = lists.some((a) => lists.some((b) => a !== b && a.rank === b.rank && !a.excludes.includes(b)));
  return canInterleave ? lists.map(({ key }) => key) : undefined;
}

/** The types that are reached from these, with these themselves. */
export function typesBelow(start: Type[]): Set<Type> {
  const types = new Set(start);
  for (const type of types) {
    const inner = type.form === 'simple' ? (type.members ?? []) : propertiesOf(type).flatMap(typesOf);
    for (const each of inner) types.add(each);
  }
  return types;
}

export function typesOf({ type, variants = [] }: Property): Type[] {
  return [type, ...variants.map(([, variant]) => variant)];
}

export function canBeNull({ type, nillable, variants = [] }: Property): boolean {
  const isKept = type.form === 'simple' && type.kind === 'any';
  return nillable === true && !isKept && variants.every(([mark]) => mark !== NIL_MARK);
}

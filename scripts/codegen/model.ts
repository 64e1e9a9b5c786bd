/** All that the emitters know of a schema. */
export interface Model {
  documentation?: string;
  /** The global elements, in the schema's order. */
  roots: { name: string; type: Type }[];
  types: Type[];
}

export type Type = SimpleType | ComplexType;

interface Named {
  /** The XSD's name, such as `xs:int` or `Book`; for an inline type its place, such as `Book/author`. */
  name: string;
  /** Unique, and valid in TypeScript. */
  identifier: string;
  documentation?: string;
}

export interface SimpleType extends Named {
  form: 'simple';
  isBuiltIn: boolean;
  kind: 'string' | 'boolean' | 'integer' | 'decimal' | 'double';
  whiteSpace: 'preserve' | 'replace' | 'collapse';
  /** Whether empty text is allowed, and read as null. */
  nullable: boolean;
  /** Of a nullable type, the member that is not empty. */
  member?: SimpleType;
  facets: Facets;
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
  /** All must match. */
  patterns?: { xsd: string; javascript: string }[];
}

export interface ComplexType extends Named {
  form: 'complex';
  /** The file that declares it, relative to the main schema's folder. */
  file: string;
  group?: 'all' | 'sequence' | 'choice';
  attributes: Field[];
  children: Child[];
  text?: Field;
  needs: Need[];
}

export interface Field {
  /** The name in XML. */
  name: string;
  /** The name in the typed tree. */
  key: string;
  type: Type;
  isRequired: boolean;
  /** Whether blank text counts as not given. */
  omitsBlank?: boolean;
  default?: string;
  documentation?: string;
}

export interface Child extends Field {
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

export function fieldsOf({ text, attributes, children }: ComplexType): (Field | Child)[] {
  return [...(text ? [text] : []), ...attributes, ...children];
}

export function isList(field: Field | Child): field is Child {
  return 'max' in field && field.max > 1;
}

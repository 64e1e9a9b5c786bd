import type { Spelling } from '../xml/lexical.js';

/** Rises whenever a table can say something that an older run time would pass over. */
export const TABLE_VERSION = 3;

/** What the generator tells the decoder: which names exist, which are lists, and which text is a number. */
export interface Table {
  /** A table without one is of version 1. */
  version?: number;
  /** The global elements, each of which may be a root. */
  roots: FieldEntry[];
  /** The global attributes, to which a wildcard may lead. */
  attributes: FieldEntry[];
  types: (SimpleEntry | ComplexEntry)[];
}

export interface SimpleEntry {
  name: string;
  /** `any` is content that is kept as it stands. */
  kind: Spelling['kind'] | 'list' | 'union' | 'any';
  whiteSpace: 'preserve' | 'replace' | 'collapse';
  nullable: boolean;
  /** The type of a list's items, or the types of a union. */
  members?: string[];
  /** For dates, times and binary data, the built-in type that says which spellings are equal. */
  primitive?: string;
  /** For what is derived from `xs:ID`, `xs:IDREF` or `xs:QName`, that type. */
  role?: 'ID' | 'IDREF' | 'QName';
  /** What each pattern of the JSON Schema expects, in words. */
  patterns?: string[];
  rules?: Rule[];
}

/** A facet that a JSON Schema cannot state, since it is about the spelling or needs XSD's own order of values. */
export type Rule =
  | { facet: 'pattern'; source: string; expected: string }
  | { facet: 'enumeration'; values: string[] }
  | { facet: 'minInclusive' | 'maxInclusive' | 'minExclusive' | 'maxExclusive'; value: string }
  | { facet: 'minLength' | 'maxLength' | 'totalDigits' | 'fractionDigits'; count: number };

export interface ComplexEntry {
  name: string;
  /** The schema file that declares the type. */
  file: string;
  group?: 'all' | 'sequence' | 'choice';
  /** The type of its text, which the tree holds as `value`. */
  text?: string;
  attributes: FieldEntry[];
  /** In mixed content, the first is `$text`. */
  children: FieldEntry[];
  /** The keys of the children that count for `$order`. */
  ordered?: string[];
}

export interface FieldEntry {
  /** Its name in XML; `*` for a wildcard. */
  name: string;
  type: string;
  /** Its name in the tree, where that differs. */
  key?: string;
  list?: true;
  /** Blank text counts as not given. */
  omitsBlank?: true;
  /** No child may follow one of a higher rank. */
  rank?: number;
  default?: string;
  /** The schema's spelling of an element's only value. libxml2 takes no other. */
  fixed?: string;
  /** With `xsi:nil` it is `null`, unless it has attributes to keep and so a variant for that. */
  nillable?: true;
  /** The types that take the place of its own: for `$nil`, or for a name in `xsi:type`. */
  variants?: [mark: string, type: string][];
  wildcard?: Wildcard;
  /** Which growth of the schema declared it, from 1. */
  round?: number;
  /** Whether it is marked as inferred from a dump, so that a later one may widen it. Before version 3, see `link`. */
  isGuess?: boolean;
  history?: History;
}

/** What growths have done to a declaration. Only tables heed it, to keep the columns that they had. */
export interface History {
  /** It was a single value of its parent, and its first entry still has that value's columns. */
  first?: true;
  /** The round that gave it a table, where that is known. Older tables and columns choose their names before it. */
  listSince?: number;
  /** It was a number or plain text, and its column still has all of its text, as a number where that spells one. */
  was?: 'number' | 'text';
  /** It was empty until this round, and its column still says only that it is there. */
  textSince?: number;
  /** It was declared when the view of items already had a list of its name, which therefore keeps that name. */
  yields?: true;
}

/** What `xs:any` or `xs:anyAttribute` lets in. */
export interface Wildcard {
  /** `other` is every namespace, but not none. In a list, none is the empty string. */
  namespaces: 'any' | 'other' | string[];
  process: 'strict' | 'lax' | 'skip';
}

export interface ValidationError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: {
    limit?: number;
    allowedValues?: unknown[];
    missingProperty?: string;
    additionalProperty?: string;
    type?: string | string[];
  };
}

/** ajv's compiled check of one type. */
export interface Validator {
  (data: unknown): boolean;
  errors?: ValidationError[] | null;
}

/** By the name of the type, for those of global declarations and the members of unions. */
export type Validators = ReadonlyMap<string, Validator>;

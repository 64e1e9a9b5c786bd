import { type Child, type Field, isList, type Model, type Type } from '../model.js';
import { BANNER } from './banner.js';

const SHAPES = `
export interface Table {
  /** The type of each element that may be a root. */
  roots: Record<string, string>;
  types: Record<string, SimpleEntry | ComplexEntry>;
}

export interface SimpleEntry {
  kind: 'string' | 'boolean' | 'integer' | 'decimal' | 'double';
  whiteSpace: 'preserve' | 'replace' | 'collapse';
  nullable: boolean;
  /** As the XSD spells them, for messages. */
  patterns?: string[];
}

export interface ComplexEntry {
  /** The schema file that declares the type. */
  file: string;
  group?: 'all' | 'sequence' | 'choice';
  /** The type of its text, which the tree holds as \`value\`. */
  text?: string;
  attributes: FieldEntry[];
  children: FieldEntry[];
}

export interface FieldEntry {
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
}
`;

/** The table that tells the decoder which names exist, which are lists, and which text is a number. */
export function emitTable({ roots, types }: Model): string {
  const rootTypes = literal(Object.fromEntries(roots.map(({ name, type }) => [name, type.name])));
  const entries = types.map((type) => `    ${property(type.name)}: ${entry(type)},\n`).join('');
  return `${BANNER}${SHAPES}\nexport const table: Table = {\n  roots: ${rootTypes},\n  types: {\n${entries}  },\n};\n`;
}

function entry(type: Type): string {
  if (type.form === 'simple') {
    const { kind, whiteSpace, nullable, facets } = type;
    return literal({ kind, whiteSpace, nullable, patterns: facets.patterns?.map(({ xsd }) => xsd) });
  }
  const members = [
    ...pairs({ file: type.file, group: type.group, text: type.text?.type.name }),
    `attributes: ${list(type.attributes)}`,
    `children: ${list(type.children)}`,
  ];
  return `{\n${members.map((member) => `      ${member},\n`).join('')}    }`;
}

function list(fields: (Field | Child)[]): string {
  const lines = fields.map((field) =>
    literal({
      name: field.name,
      type: field.type.name,
      key: field.key === field.name ? undefined : field.key,
      list: isList(field) || undefined,
      omitsBlank: field.omitsBlank,
      rank: ('rank' in field && field.rank) || undefined,
      default: field.default,
    }),
  );
  return lines.length === 0 ? '[]' : `[\n${lines.map((line) => `        ${line},\n`).join('')}      ]`;
}

function literal(object: object): string {
  return `{ ${pairs(object).join(', ')} }`;
}

function pairs(object: object): string[] {
  const given = Object.entries(object).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => `${property(key)}: ${JSON.stringify(value)}`);
}

function property(name: string): string {
  return /^[A-Za-z]\w*$/.test(name) ? name : JSON.stringify(name);
}

import {
  type ComplexEntry,
  type FieldEntry,
  type SimpleEntry,
  TABLE_VERSION,
  type Table,
} from '../../decode/binding-table.js';
import { type Child, isList, type Model, orderedKeysOf, type Property, type Type } from '../model.js';
import { BANNER } from './banner.js';

/** The table that tells the decoder which names exist, which are lists, and which text is a number. */
export function toTable({ roots, attributes, types }: Model): Table {
  return {
    version: TABLE_VERSION,
    roots: roots.map(fieldEntry),
    attributes: attributes.map(fieldEntry),
    types: types.map(typeEntry),
  };
}

export function emitTable(model: Model, runtime: string): string {
  return `${BANNER}import type { Table } from '${runtime}';\n\nexport const table: Table = ${literal(toTable(model), '')};\n`;
}

function typeEntry(type: Type): SimpleEntry | ComplexEntry {
  if (type.form === 'complex') {
    const { name, file, group, text } = type;
    const attributes = type.attributes.map(fieldEntry);
    const children = type.children.map(fieldEntry);
    return { name, file, group, text: text?.type.name, attributes, children, ordered: orderedKeysOf(type) };
  }
  const { name, kind, whiteSpace, nullable, primitive, role, rules } = type;
  const members = type.members?.map((member) => member.name);
  const patterns = type.facets.patterns?.map(({ expected }) => expected);
  return { name, kind, whiteSpace, nullable, members, primitive, role, patterns, rules };
}

function fieldEntry(property: Property | Child): FieldEntry {
  const { name, key, omitsBlank, nillable, variants, wildcard, round, history } = property;
  return {
    name,
    type: property.type.name,
    key: key === name ? undefined : key,
    list: isList(property) ? true : undefined,
    omitsBlank,
    rank: 'rank' in property && property.rank > 0 ? property.rank : undefined,
    default: property.default,
    fixed: property.fixed,
    nillable,
    variants: variants?.map(([mark, { name }]) => [mark, name]),
    wildcard,
    round,
    isGuess: property.isGuess ? true : undefined,
    history,
  };
}

/** As JSON, but with bare keys, and with each entry that holds no others on one line. */
function literal(value: unknown, margin: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${margin}  `;
  const inLines = (members: string[]): string =>
    `\n${members.map((member) => `${inner}${member},\n`).join('')}${margin}`;
  if (Array.isArray(value)) {
    const members = value.map((member) => literal(member, inner));
    const isLong = value.some((member) => typeof member === 'object');
    return `[${isLong ? inLines(members) : members.join(', ')}]`;
  }
  const given = Object.entries(value).filter(([, member]) => member !== undefined);
  const members = given.map(([key, member]) => `${key}: ${literal(member, inner)}`);
  const isLong = members.some((member) => member.includes('\n'));
  return isLong ? `{${inLines(members)}}` : `{ ${members.join(', ')} }`;
}

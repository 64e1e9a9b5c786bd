import type { Binding, Field, TextType } from '../decode/binding.js';
import type { Schema } from '../decode/schema.js';
import { entryOf } from '../entry-of.js';
import { SqlNames } from './sql.js';

/**
 * How a schema's typed trees lie in tables. A list is a table, and all that is single is a column of the nearest one.
 */
export interface Layout {
  /** By the names of a row's element and of its parent. */
  tables: Map<string, SqlTable>;
  roots: Map<Field, RowSlot>;
}

interface Named {
  name: string;
  index: number;
  /** Which growth of the schema declared it. */
  round: number;
}

export interface SqlTable extends Named {
  /** By their path in the XML, from the element that a row stands for. */
  columns: Map<string, Column>;
  /** The tables of the lists in that element, by the same paths. */
  lists: Map<string, SqlTable>;
}

export interface Column extends Named {
  type: 'INTEGER' | 'REAL' | 'TEXT' | '';
  /** It is 1 where its element is there at all, which an element with nothing in it could not show otherwise. */
  isPresence: boolean;
}

/** Where the parts of one value go. */
export interface Slot {
  column?: Column;
  parts?: Map<string, Slot | RowSlot>;
  /** For a value that is nil or of a derived type, by its mark. */
  variants?: Map<string, Slot>;
}

/** Each value of a field is a row. */
export interface RowSlot {
  table: SqlTable;
  list: boolean;
  slot: Slot;
}

const OWN_TABLES = ['documents', 'codes', 'items'];
export const OWN_COLUMNS = ['_id', '_parent', '_document'];
// SQLite allows 2,000.
const MOST_FLATTENED = 1000;
const TYPES: Record<TextType['kind'], Column['type']> = {
  integer: 'INTEGER',
  boolean: 'INTEGER',
  decimal: 'REAL',
  double: 'REAL',
  string: 'TEXT',
  list: 'TEXT',
  any: 'TEXT',
  union: '',
};

/** `roots` are those of which there will be trees. What the `builtIn` layout has too keeps the name that it has there. */
export function layOut({ types }: Schema, roots: Field[], builtIn?: Layout): Layout {
  const tables = new Map<string, SqlTable>();
  const slots = new Map<SqlTable, Map<Field, Slot>>();
  const listed = new Set(
    [...types.values()].flatMap(({ children }) => children.all.filter(({ list }) => list).map(({ type }) => type)),
  );

  function rowsOf(field: Field, path: string[]): RowSlot {
    const table = entryOf(tables, path.join('/'), () => {
      const name = path.join('_').replace(/^sqlite_/i, '_$&');
      return { name, index: tables.size, round: field.round, columns: new Map(), lists: new Map() };
    });
    const known = entryOf(slots, table, () => new Map());
    if (!known.has(field)) {
      // Known before it is filled, since it may hold itself.
      known.set(field, {});
      Object.assign(known.get(field) as Slot, slotOf(field, [], table, [field]));
    }
    return { table, list: field.list, slot: known.get(field) as Slot };
  }

  /** `above` runs from the row's own field down to this one. */
  function slotOf(field: Field, path: string[], table: SqlTable, above: Field[]): Slot {
    const { complex, text, attributes, children } = field.type;
    const own = path.length > 0 ? path : [field.key];
    if (!complex) return { column: columnOf(table, own, field) };
    const parts = new Map<string, Slot | RowSlot>(text ? [['value', { column: columnOf(table, own, field) }]] : []);
    const column = path.length > 0 && !text ? columnOf(table, path, field) : undefined;
    for (const attribute of attributes.all) {
      parts.set(attribute.key, { column: columnOf(table, [...path, attribute.key.replace(/^@?/, '@')], attribute) });
    }
    for (const child of children.all) {
      const isApart =
        child.list ||
        // Only a row has an _id to say where in the text it stands.
        children.runs ||
        above.some(({ type }) => type === child.type && type.complex) ||
        (listed.has(child.type) && holdsItself(child.type)) ||
        (child.type.complex && table.columns.size > MOST_FLATTENED);
      const inner = [...path, child.key];
      const rows = isApart && rowsOf(child, path.length > 0 ? inner : [field.key, child.key]);
      if (rows) table.lists.set(inner.join('/'), rows.table);
      parts.set(child.key, rows || slotOf(child, inner, table, [...above, child]));
    }
    const variants = [...(field.variants ?? [])].map(
      ([mark, type]) => [mark, slotOf({ ...field, type, variants: undefined }, path, table, above)] as const,
    );
    return { column, parts, variants: variants.length > 0 ? new Map(variants) : undefined };
  }

  const rootRows = new Map(roots.map((root) => [root, rowsOf(root, [root.name])]));
  makeNamesUnique(tables, OWN_TABLES, builtIn?.tables);
  for (const [path, { columns }] of tables) makeNamesUnique(columns, OWN_COLUMNS, builtIn?.tables.get(path)?.columns);
  return { tables, roots: rootRows };
}

/** The older choose first, so that growing a schema renames nothing. */
function makeNamesUnique(all: Map<string, Named>, reserved: string[], builtIn = new Map<string, Named>()): void {
  const names = new SqlNames([...reserved, ...Array.from(builtIn.values(), ({ name }) => name)]);
  for (const [path, each] of [...all].sort(([, a], [, b]) => a.round - b.round))
    each.name = builtIn.get(path)?.name ?? names.take(each.name);
}

function columnOf({ columns }: SqlTable, path: string[], { type: { text }, round }: Field): Column {
  const type = text ? TYPES[text.kind] : 'INTEGER';
  const column = entryOf(columns, path.join('/'), () => {
    return { name: path.join('_').replaceAll('@', ''), index: columns.size, round, type, isPresence: !text };
  });
  // Elements of one name and place share a table, though their types may differ.
  if (column.type !== type) column.type = '';
  return column;
}

function holdsItself(type: Binding): boolean {
  const below = new Set(type.children.all.map((child) => child.type));
  for (const { children } of below) for (const child of children.all) below.add(child.type);
  return below.has(type);
}

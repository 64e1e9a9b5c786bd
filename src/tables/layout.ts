import { type Binding, type Field, fieldsBelow, type TextType } from '../decode/binding.js';
import type { History } from '../decode/binding-table.js';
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
  /** The paths of those lists that were single once, and whose first entries are therefore in the row too. */
  firstEntries: Set<string>;
}

export interface Column extends Named {
  type: 'INTEGER' | 'REAL' | 'TEXT' | '';
  /** It is 1 where its element is there at all, which an element with nothing in it could not show otherwise. */
  isPresence: boolean;
  /** In the view of items, it chooses its name after the lists. */
  yields?: boolean;
}

/** Where the parts of one value go. */
export interface Slot {
  type: Binding;
  /** The column that says that it is there, and the one for its text. */
  presence?: Column;
  text?: Column;
  /** Where a growth has widened it, what its text was before. */
  was?: History['was'];
  /** Its attributes and elements, by their keys. */
  parts: Map<string, Part>;
  /** For a value that is nil or of a derived type, by its mark. */
  variants?: Map<string, Slot>;
}

/** A field's first or only value goes into its parent's row, or each value is a row of its own, or both. */
export interface Part {
  list: boolean;
  inRow?: Slot;
  rows?: RowSlot;
}

export interface RowSlot {
  table: SqlTable;
  slot: Slot;
}

/** Where a field stands in the row of a table. */
interface Place {
  table: SqlTable;
  /** The keys from the row's element down to it. */
  path: string[];
  /** The same from where they began before a growth made lists on the way. The tables below are named after it. */
  namingPath: string[];
  /** The row's own field and those below it, down to this one. */
  fields: Field[];
  /** In the copy of a list's first entry, which has no rows below it. */
  isCopy: boolean;
}

const OWN_TABLES = ['documents', 'codes', 'items'];
export const OWN_COLUMNS = ['_id', '_parent', '_document'];
/** The last step to the text of an element whose own column says that it is there. No name in XML has a #. */
const TEXT_STEP = '#text';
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
export function layOut(schema: Schema, roots: Field[], builtIn?: Layout): Layout {
  const planner = new Planner(schema);
  const rootRows = new Map(roots.map((root) => [root, planner.rowsOf(root, [root.name], [])]));
  const { tables } = planner;
  makeNamesUnique(tables, OWN_TABLES, builtIn?.tables);
  for (const [path, { columns }] of tables) makeNamesUnique(columns, OWN_COLUMNS, builtIn?.tables.get(path)?.columns);
  return { tables, roots: rootRows };
}

/** Whether a path in a row is that of `step`, or goes on from there. */
export function leadsThrough(path: string, step: string): boolean {
  return `${path}/`.startsWith(`${step}/`);
}

class Planner {
  readonly tables = new Map<string, SqlTable>();
  private readonly slots = new Map<SqlTable, Map<Field, Slot>>();
  /** The types of which some list is made. */
  private readonly listed: Set<Binding>;

  constructor({ types }: Schema) {
    const children = [...types.values()].flatMap((type) => type.children.all);
    this.listed = new Set(children.filter(({ list }) => list).map(({ type }) => type));
  }

  rowsOf(field: Field, tablePath: string[], namingPath: string[]): RowSlot {
    const round = field.history?.listSince ?? field.round;
    const table = entryOf(this.tables, tablePath.join('/'), () => newTable(tablePath, this.tables.size, round));
    table.round = Math.min(table.round, round);
    const slots = entryOf(this.slots, table, () => new Map<Field, Slot>());
    const known = slots.get(field);
    if (known) return { table, slot: known };

    // Known before it is filled, since it may hold itself.
    const slot: Slot = { type: field.type, parts: new Map() };
    slots.set(field, slot);
    Object.assign(slot, this.slotOf(field, { table, path: [], namingPath, fields: [field], isCopy: false }));
    return { table, slot };
  }

  private slotOf(field: Field, place: Place): Slot {
    const { type } = field;
    const slot: Slot = { type, ...ownColumnsOf(field, place), was: field.history?.was, parts: new Map() };
    for (const attribute of type.attributes.all) {
      const path = [...place.path, attribute.key.replace(/^@?/, '@')];
      slot.parts.set(attribute.key, { list: false, inRow: this.slotOf(attribute, { ...place, path }) });
    }
    for (const child of type.children.all) slot.parts.set(child.key, this.partOf(child, field, place));
    for (const [mark, variant] of field.variants ?? []) {
      slot.variants ??= new Map();
      slot.variants.set(mark, this.variantSlotOf(field, variant, place));
    }
    return slot;
  }

  private variantSlotOf(field: Field, type: Binding, place: Place): Slot {
    const slot = this.slotOf({ ...field, type, variants: undefined }, place);
    // A nil has no text, and must not put its presence in the column of the text.
    if (field.type.text && !type.text) slot.presence = undefined;
    return slot;
  }

  private partOf(child: Field, parent: Field, place: Place): Part {
    const { table, isCopy } = place;
    const path = [...place.path, child.key];
    const namingPath = [...place.namingPath, child.key];
    // Only a row has an _id to say where in the text it stands.
    const isSingle = !child.list && !parent.type.children.runs;
    const wasSingle = child.history?.first === true;
    const fitsInRow = this.fitsInRow(child, place);
    const part: Part = { list: child.list };

    if (fitsInRow && (isSingle || wasSingle)) {
      const fields = [...place.fields, child];
      part.inRow = this.slotOf(child, { table, path, namingPath, fields, isCopy: isCopy || !isSingle });
      if (child.list) table.firstEntries.add(path.join('/'));
    }
    if (!isCopy && !(fitsInRow && isSingle)) {
      const tablePath = namingPath.length > 1 ? namingPath : [parent.key, child.key];
      part.rows = this.rowsOf(child, tablePath, wasSingle ? namingPath : []);
      table.lists.set(path.join('/'), part.rows.table);
    }
    return part;
  }

  private fitsInRow({ type }: Field, { table, fields }: Place): boolean {
    if (!type.complex) return true;
    const isRecursive = fields.some((above) => above.type === type) || (this.listed.has(type) && holdsItself(type));
    return !isRecursive && table.columns.size <= MOST_FLATTENED;
  }
}

function newTable(path: string[], index: number, round: number): SqlTable {
  // SQLite keeps such names for itself.
  const name = path.join('_').replace(/^sqlite_/i, '_$&');
  return { name, index, round, columns: new Map(), lists: new Map(), firstEntries: new Set() };
}

function ownColumnsOf(field: Field, { table, path, fields: [ofRow] }: Place): Pick<Slot, 'presence' | 'text'> {
  const { history = {} } = field;
  // A column is no older than the list whose rows brought it into this table.
  const listSince = ofRow?.history?.listSince ?? 0;
  const round = Math.max(field.round, listSince);
  const textRound = Math.max(history.textSince ?? round, listSince);
  const type = textColumnType(field);
  // That a row's own element is there goes without saying.
  if (path.length === 0) {
    return { text: type === undefined ? undefined : columnOf(table, [field.key], type, textRound) };
  }
  if (type !== undefined && history.textSince === undefined) {
    return { text: columnOf(table, path, type, round, history.yields) };
  }
  const presence = columnOf(table, path, undefined, round, history.yields);
  if (type === undefined) return { presence };
  return { presence, text: columnOf(table, [...path, TEXT_STEP], type, textRound) };
}

/** Nothing for an element that has no text of its own. */
function textColumnType({ type, history }: Field): Column['type'] | undefined {
  if (history?.was) return history.was === 'number' ? '' : 'TEXT';
  return type.text && TYPES[type.text.kind];
}

/** The older choose first, so that growing a schema renames nothing. */
function makeNamesUnique(all: Map<string, Named>, reserved: string[], builtIn = new Map<string, Named>()): void {
  const names = new SqlNames([...reserved, ...Array.from(builtIn.values(), ({ name }) => name)]);
  const oldestFirst = [...all].sort(([, a], [, b]) => a.round - b.round);
  for (const [path, each] of oldestFirst) each.name = builtIn.get(path)?.name ?? names.take(each.name);
}

/** Without a type of text, it is a column of presence. */
function columnOf(
  { columns }: SqlTable,
  path: string[],
  textType: Column['type'] | undefined,
  round: number,
  yields?: boolean,
): Column {
  const type = textType ?? 'INTEGER';
  const name = path.join('_').replace(/[@#]/g, '');
  const isPresence = textType === undefined;
  const column = entryOf(columns, path.join('/'), () => ({
    name,
    index: columns.size,
    round,
    type,
    isPresence,
    yields,
  }));
  // Elements of one name and place share a table, though their types may differ.
  if (column.type !== type) column.type = '';
  column.round = Math.min(column.round, round);
  return column;
}

function holdsItself(type: Binding): boolean {
  return fieldsBelow(type).some((field) => field.type === type);
}

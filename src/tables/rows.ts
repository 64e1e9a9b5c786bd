import { markOf, type TypedObject } from '../decode/binding.js';
import { forEachInOrder } from '../decode/order.js';
import type { RowSlot, Slot, SqlTable } from './layout.js';

export type Cell = string | number | null;

/**
 * A row as it crosses threads: its table, its parent among the document's rows or -1, then each column with its cell.
 */
export type Row = [table: number, parent: number, ...cells: Cell[]];

/** The rows of one document, each after its parent. */
export interface DocumentRows {
  file: string;
  line: number;
  lang: string | null;
  kind: string;
  rows: Row[];
  /** An item-info page that is to stay only if a tooltip of its id was wanted. */
  keepOnlyWithItsTooltip?: boolean;
}

/** With `only`, it leaves out other tables and all that is below them. */
export function toRows(value: unknown, root: RowSlot, only?: ReadonlySet<SqlTable>): Row[] {
  const rows: Row[] = [];

  function addRow(value: unknown, { table, slot }: RowSlot, parent: number): void {
    const row: Row = [table.index, parent];
    fill(value, slot, row, rows.push(row) - 1);
  }

  function fill(value: unknown, slot: Slot, row: Row, at: number): void {
    if (value === null || value === undefined) return;
    const { column, parts } = slot.variants?.get(markOf(value)) ?? slot;
    if (column) row.push(column.index, parts ? 1 : toCell(value));
    if (!parts) return;
    const isList = (key: string): boolean | undefined => (parts.get(key) as Partial<RowSlot>).list;
    forEachInOrder(value as TypedObject, isList, (key, inner) => {
      const part = parts.get(key) as Slot | RowSlot;
      if (!('table' in part)) fill(inner, part, row, at);
      else if (!only || only.has(part.table)) addRow(inner, part, at);
    });
  }

  addRow(value, root, -1);
  return rows;
}

/** Lists of words and kept content have no columns of their own, and become JSON. */
function toCell(value: unknown): Cell {
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'object' ? JSON.stringify(value) : (value as Cell);
}

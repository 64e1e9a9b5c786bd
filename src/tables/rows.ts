import type { ItemTooltip } from '../../generated/types.js';
import { LIST_COLUMNS, listsOf } from '../armory/item-lists.js';
import type { Tooltip } from '../armory/reread.js';
import { project } from '../armory/to-item.js';
import { markOf, type TypedObject } from '../decode/binding.js';
import { forEachInOrder } from '../decode/order.js';
import { exactNumberIn } from '../xml/lexical.js';
import { isBlank, withoutLayout } from '../xml/markup.js';
import type { RowSlot, Slot, SqlTable } from './layout.js';
import { whichKeepLayout } from './mixed-content.js';
import { wholeText } from './whole-text.js';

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
  /** For each tooltip that has a list, its place in `rows` and its cells in the order of `LIST_COLUMNS`. */
  itemLists: [row: number, ...cells: Cell[]][];
  /** An item-info page that is to stay only if a tooltip of its id was wanted. */
  keepOnlyWithItsTooltip?: boolean;
}

export interface RowOptions {
  /** Other tables are left out, and all that is below them. */
  only?: ReadonlySet<SqlTable>;
  /** The tooltips among the values whose lists are wanted. */
  tooltips: Tooltip[];
}

export function toRows(
  value: unknown,
  root: RowSlot,
  { only, tooltips }: RowOptions,
): Pick<DocumentRows, 'rows' | 'itemLists'> {
  const itemLists: DocumentRows['itemLists'] = [];
  const rows: Row[] = [];
  const builtInOf = new Map(tooltips.map(({ value, builtIn }) => [value, builtIn]));

  function addRow(value: unknown, { table, slot }: RowSlot, parent: number, keepsLayout: boolean): void {
    if (only && !only.has(table) && parent !== -1) return;
    const row: Row = [table.index, parent];
    const rowIndex = rows.length;
    rows.push(row);
    const tooltip = builtInOf.get(value);
    if (tooltip) addLists(tooltip, rowIndex);
    fill(value, slot, row, rowIndex, keepsLayout);
  }

  function addLists(tooltip: ItemTooltip, rowIndex: number): void {
    const lists = listsOf(project(tooltip), tooltip);
    const cells = LIST_COLUMNS.map((name) => lists[name] || null);
    if (cells.some((cell) => cell !== null)) itemLists.push([rowIndex, ...cells]);
  }

  function fill(value: unknown, declared: Slot, row: Row, rowIndex: number, keepsLayout: boolean): void {
    const slot = declared.variants?.get(markOf(value)) ?? declared;
    const isNil = value === null && !slot.text;
    if (slot.presence && !isNil) row.push(slot.presence.index, 1);
    if (value === null) return;
    if (slot.text) row.push(slot.text.index, textCell(value, slot, keepsLayout));
    if (!slot.type.complex) return;

    const isList = (key: string): boolean | undefined => slot.parts.get(key)?.list;
    const kept = slot.type.children.runs ? whichKeepLayout(value as TypedObject, slot.type) : [];
    let at = 0;
    forEachInOrder(value as TypedObject, isList, (key, inner, nth) => {
      const part = slot.parts.get(key);
      const partKeepsLayout = keepsLayout || kept[at] === true;
      at++;
      if (part?.inRow && nth === 0) fill(inner, part.inRow, row, rowIndex, partKeepsLayout);
      if (part?.rows) addRow(inner, part.rows, rowIndex, partKeepsLayout);
    });
  }

  addRow(value, root, -1, false);
  return { rows, itemLists };
}

function textCell(value: unknown, { type, was }: Slot, keepsLayout: boolean): Cell {
  const own = type.complex ? (value as TypedObject).value : value;
  const whole = was === undefined ? own : wholeText(value, type);
  if (typeof whole !== 'string') return toCell(whole);
  if (was !== 'number') return keepsLayout ? whole : withoutLayout(whole);
  const text = withoutLayout(whole);
  return isBlank(text) ? null : (exactNumberIn(text) ?? text);
}

/** Lists of words and kept content have no columns of their own, and become JSON. */
function toCell(value: unknown): Cell {
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as Cell);
}

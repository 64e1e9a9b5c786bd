import { BYTE_ORDER_MARK } from '../byte-order-mark.js';
import { printable } from '../issue/printable.js';
import type { Cell } from './rows.js';

export type CsvCell = Cell | boolean;

/** Without the mark, Excel reads UTF-8 as the local code page. */
export const CSV_START: string = BYTE_ORDER_MARK;

// A spreadsheet runs text that starts like a formula, in full-width signs too. One that splits at semicolons or
// tabs does not see our quotes, and so starts a cell after each of those, and after each line end.
const FORMULA_START = /(^|[;\t\r\n]"*)(?=[=+\-@＝＋－＠])/g;

export function toCsvRow(cells: CsvCell[]): string {
  return `${cells.map(toField).join(',')}\r\n`;
}

function toField(cell: CsvCell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const text = cell.replace(/[^\t\r\n]+/g, printable).replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

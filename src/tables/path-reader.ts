import { leadsThrough, type SqlTable } from './layout.js';
import { sqlName } from './sql.js';

/** Gives the SQL for an entry's text. `cellAt` gives that for a value, by its path from the entry. */
type Spelling = (cellAt: (path: string) => string) => string;

/** Writes the SQL that reads a path of the XML, in whichever tables a schema has put it, and notes what that reads. */
export class PathReader {
  readonly tables = new Set<SqlTable>();
  /** The paths of the lists of which only the first entry is read. */
  readonly cutLists = new Set<string>();

  /** The table whose rows hold the elements at `path`, and the way from such a row to them. */
  rowsAt(table: SqlTable, path: string): { table: SqlTable; way: string } {
    this.tables.add(table);
    const [list, inner] = listOnTheWay(table, path) ?? [];
    if (list && inner) return this.rowsAt(inner, path.slice(list.length + 1));
    return { table, way: path === '' ? '' : `${path}/` };
  }

  /** The value at `path` from the row `alias`. Of each list on the way, it takes the first entry. */
  cell(alias: string, table: SqlTable, path: string): string {
    const column = table.columns.get(path);
    if (column) {
      for (const list of table.firstEntries) {
        if (leadsThrough(path, list)) this.cutLists.add(list);
      }
      return `${alias}.${sqlName(column.name)}`;
    }
    const [list, inner] = listOnTheWay(table, path) ?? [];
    if (!list || !inner) return 'NULL';
    this.cutLists.add(list);
    // A row's own text has the name of its element. A row without one is there, and that is its value.
    const ownText = list.replace(/.*\//, '');
    const rest = path === list && inner.columns.has(ownText) ? ownText : path.slice(list.length + 1);
    return `(${this.select(alias, inner, (entry) => (rest ? this.cell(entry, inner, rest) : '1'))} LIMIT 1)`;
  }

  /** All entries of the list at `path` in one text, parted by bars. A schema may have made a single value of it. */
  list(alias: string, table: SqlTable, path: string, spell: Spelling): string {
    const [list, inner] = listOnTheWay(table, path) ?? [];
    if (!list || !inner) {
      const text = spell((part) => this.cell(alias, table, `${path}/${part}`));
      return `CASE WHEN ${this.cell(alias, table, path)} IS NOT NULL THEN ${text} END`;
    }
    if (list !== path) {
      const rest = path.slice(list.length + 1);
      return `(${this.select(alias, inner, (entry) => this.list(entry, inner, rest, spell))} LIMIT 1)`;
    }
    const texts = this.select(alias, inner, (entry) => `${spell((part) => this.cell(entry, inner, part))} AS entry`);
    return `(SELECT group_concat(entry, ' | ') FROM (${texts}))`;
  }

  /** A value of each row of `table` that stands in the row `parent`, in the order of the XML. */
  private select(parent: string, table: SqlTable, valueOfRow: (alias: string) => string): string {
    this.tables.add(table);
    const alias = `${parent}1`;
    return `SELECT ${valueOfRow(alias)} FROM ${sqlName(table.name)} ${alias} WHERE _parent = ${parent}._id ORDER BY _id`;
  }
}

function listOnTheWay({ lists }: SqlTable, path: string): [path: string, table: SqlTable] | undefined {
  return [...lists].find(([list]) => leadsThrough(path, list));
}

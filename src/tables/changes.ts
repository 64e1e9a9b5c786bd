import { entryOf } from '../entry-of.js';
import { type Column, type Layout, leadsThrough, type SqlTable } from './layout.js';

/** What a growth changes in the tables that `export` writes. */
export interface TableChange {
  /** Without columns, it is about the tables themselves. */
  tables: string[];
  columns: string[];
  /** The rest of a sentence about each. */
  change: string;
}

export function changesToTables(older: Layout, newer: Layout): TableChange[] {
  // One declaration often has columns in several tables, as a tooltip's do.
  const merged = new Map<string, TableChange>();
  for (const [path, before] of older.tables) {
    for (const [change, columns] of changesToTable(before, newer.tables.get(path))) {
      const entry = entryOf(merged, `${columns} ${change}`, (): TableChange => ({ tables: [], columns, change }));
      entry.tables.push(before.name);
    }
  }
  return [...merged.values()];
}

/** Each change with the columns that it befalls. */
function changesToTable(before: SqlTable, after: SqlTable | undefined): Map<string, string[]> {
  if (!after) return new Map([['is gone', []]]);
  const changes = new Map<string, string[]>();
  if (before.name !== after.name) changes.set(`is now named ${after.name}`, []);

  const newLists = [...after.firstEntries].filter((list) => !before.firstEntries.has(list));
  for (const [path, column] of before.columns) {
    const isListed = newLists.some((list) => leadsThrough(path, list));
    for (const change of changesToColumn(column, after.columns.get(path), isListed)) {
      entryOf(changes, change, () => []).push(column.name);
    }
  }
  return changes;
}

function changesToColumn(before: Column, after: Column | undefined, isListed: boolean): string[] {
  if (!after) return ['is gone'];
  const changes: string[] = [];
  if (before.name !== after.name) changes.push(`is now named ${after.name}`);
  if (before.type !== after.type) changes.push(after.type ? `is now of the type ${after.type}` : 'may now hold text');
  if (isListed) changes.push('has only the first entry of what is now a list, whose own table has all');
  return changes;
}

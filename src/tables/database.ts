import sqlite from 'node-sqlite3-wasm';
import { LIST_COLUMNS } from '../armory/item-lists.js';
import { entryOf } from '../entry-of.js';
import type { Issue } from '../issue/issue.js';
import { CODES, type ItemsView, JOIN_COLUMNS, LISTS_TABLE } from './items-view.js';
import { type Layout, OWN_COLUMNS, type SqlTable } from './layout.js';
import type { Cell, DocumentRows, Row } from './rows.js';
import { sqlName } from './sql.js';

/** Rises when a table or a column of the built-in schema changes its name or meaning. */
const FORMAT_VERSION = 1;
/** "Armo" in ASCII. */
const APPLICATION_ID = 0x41726d6f;
/** No name in XML has a space, so no schema can give a table this one. */
const ERRORS_TABLE = sqlName('read errors');
const INSERT_ERROR = `INSERT INTO ${ERRORS_TABLE} VALUES (?, ?, ?, ?, ?, ?)`;
const INSERT_LISTS = `INSERT INTO ${sqlName(LISTS_TABLE)} VALUES (?${', ?'.repeat(LIST_COLUMNS.length)})`;

/** A new SQLite file, filled in one go. It has no journal: one that is not finished is thrown away. */
export class Database {
  private readonly database: sqlite.Database;
  private readonly statements = new Map<string, sqlite.Statement>();
  private readonly tables: SqlTable[];
  private readonly inserts: string[];
  private documents = 0;
  private rows = 0;

  constructor(
    file: string,
    layout: Layout,
    private readonly view: ItemsView | undefined,
  ) {
    this.database = new sqlite.Database(file);
    this.tables = [...layout.tables.values()];
    this.inserts = this.tables.map(
      ({ name, columns }) => `INSERT INTO ${sqlName(name)} VALUES (?, ?, ?${', ?'.repeat(columns.size)})`,
    );
    try {
      this.createTables();
      if (view) this.addItemsView(view);
    } catch (error) {
      // The caller gets no object to close, and Windows cannot remove the folder of an open file.
      this.close();
      throw error;
    }
  }

  add({ file, line, lang, kind, rows, itemLists, keepOnlyWithItsTooltip }: DocumentRows): void {
    this.documents++;
    const document = this.documents;
    this.run('INSERT INTO documents VALUES (?, ?, ?, ?, ?)', [document, file, line, lang, kind]);
    if (keepOnlyWithItsTooltip) this.run('INSERT INTO "awaiting a tooltip" VALUES (?)', [document]);
    // Rows are numbered across all tables, so that a _parent needs no word on which table it is in.
    const first = this.rows + 1;
    for (const [at, row] of rows.entries()) {
      const [table, parent] = row;
      const ownCells = [first + at, parent === -1 ? null : first + parent, document];
      this.run(this.inserts[table] as string, cellsOf(row, ownCells, this.tables[table] as SqlTable));
    }
    this.rows += rows.length;
    for (const [row, ...cells] of itemLists) this.run(INSERT_LISTS, [first + row, ...cells]);
  }

  addError({ file = '', line, column, code, path, message }: Issue): void {
    this.run(INSERT_ERROR, [file, line, column, code, path, message]);
  }

  /** Says how much is in it. */
  finish(): { documents: number; items: number } {
    const { view } = this;
    if (view && this.database.get('SELECT 1 FROM "awaiting a tooltip"')) this.dropUnwanted(view);
    if (view) this.database.exec(view.infoPages.filling);
    this.database.exec('COMMIT');
    const count = (table: string): number => Number(this.database.get(`SELECT count(*) AS count FROM ${table}`)?.count);
    return { documents: count('documents'), items: view ? count(sqlName(view.tooltips.name)) : 0 };
  }

  /** The names of the view's columns but those for joins, then each of its rows. */
  *items(): Generator<Cell[]> {
    const names = this.database
      .all('PRAGMA table_info(items)')
      .map(({ name }) => name as string)
      .filter((name) => !JOIN_COLUMNS.includes(name));
    yield names;
    for (const row of this.prepared('SELECT * FROM items').iterate()) yield names.map((name) => row[name] as Cell);
  }

  close(): void {
    if (!this.database.isOpen) return;
    for (const statement of this.statements.values()) {
      try {
        statement.finalize();
      } catch {
        // It only repeats the failure of its last run, which was thrown then.
      }
    }
    this.database.close();
  }

  /** This build of SQLite checks foreign keys, and would scan every table for each document that is deleted. */
  private createTables(): void {
    this.database.exec(`
      PRAGMA foreign_keys = OFF;
      PRAGMA journal_mode = OFF;
      PRAGMA synchronous = OFF;
      PRAGMA application_id = ${APPLICATION_ID};
      PRAGMA user_version = ${FORMAT_VERSION};
      BEGIN;
      CREATE TABLE documents (_id INTEGER PRIMARY KEY, file TEXT NOT NULL, line INTEGER NOT NULL, lang TEXT, kind TEXT NOT NULL);
      CREATE TABLE ${ERRORS_TABLE} (
        file TEXT NOT NULL, line INTEGER NOT NULL, "column" INTEGER NOT NULL,
        code TEXT NOT NULL, path TEXT NOT NULL, message TEXT NOT NULL);
      CREATE TEMP TABLE "awaiting a tooltip" (document INTEGER PRIMARY KEY);
      ${this.tables.map(declare).join('\n')}`);
  }

  private addItemsView({ ids, infoPages, query }: ItemsView): void {
    const indexes: string[] = [];
    for (const [table, id] of ids) {
      if (id) indexes.push(`CREATE INDEX ${sqlName(`${table} by id`)} ON ${sqlName(table)} (${sqlName(id)});`);
    }
    const lists = LIST_COLUMNS.map((name) => `${sqlName(name)} TEXT`);
    this.database.exec(`
      CREATE TABLE codes (field TEXT, code INTEGER, name TEXT NOT NULL, PRIMARY KEY (field, code)) WITHOUT ROWID;
      CREATE TABLE ${sqlName(LISTS_TABLE)} (_id INTEGER PRIMARY KEY, ${lists.join(', ')});
      ${indexes.join('\n')}
      ${infoPages.declaration}
      CREATE VIEW items AS ${query};`);
    for (const [field, [, names]] of Object.entries(CODES)) {
      for (const [code, name] of Object.entries(names)) {
        this.run('INSERT INTO codes VALUES (?, ?, ?)', [field, Number(code), name ?? null]);
      }
    }
  }

  private dropUnwanted(view: ItemsView): void {
    const drop = (table: string, column: string): string =>
      `DELETE FROM ${sqlName(table)} WHERE ${column} IN "awaiting a tooltip";`;
    this.database.exec(`
      DELETE FROM "awaiting a tooltip" WHERE document IN (
        SELECT _document FROM ${sqlName(view.infoItems.name)} i WHERE ${view.infoId('i')} IN (SELECT id FROM items));
      ${this.tables.map(({ name }) => drop(name, '_document')).join('\n')}
      ${drop('documents', '_id')}
      COMMIT; VACUUM; BEGIN;`);
  }

  private run(sql: string, values: Cell[]): void {
    this.prepared(sql).run(values);
  }

  private prepared(sql: string): sqlite.Statement {
    return entryOf(this.statements, sql, () => this.database.prepare(sql));
  }
}

/** A cell for each column of the table, after those of `OWN_COLUMNS`. */
function cellsOf(row: Row, ownCells: Cell[], { columns }: SqlTable): Cell[] {
  const cells = ownCells.concat(Array(columns.size).fill(null));
  for (let at = 2; at < row.length; at += 2) {
    const column = row[at] as number;
    cells[OWN_COLUMNS.length + column] = row[at + 1] as Cell;
  }
  return cells;
}

/** The index is kept from the start, since building it afterwards would sort in memory. */
function declare({ name, columns }: SqlTable): string {
  const own = ['_id INTEGER PRIMARY KEY', '_parent INTEGER', '_document INTEGER NOT NULL REFERENCES documents'];
  const lines = [...own, ...[...columns.values()].map((column) => `${sqlName(column.name)} ${column.type}`.trimEnd())];
  return `CREATE TABLE ${sqlName(name)} (\n  ${lines.join(',\n  ')}\n);
    CREATE INDEX ${sqlName(`${name} by parent`)} ON ${sqlName(name)} (_parent) WHERE _parent IS NOT NULL;`;
}

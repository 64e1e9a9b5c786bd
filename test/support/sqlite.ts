import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { parse } from 'txml/txml';
import { expect, onTestFinished } from 'vitest';
import { armoryItem } from './command.js';
import { folderWith } from './files.js';

export function opened(file) {
  const database = new sqlite.Database(file, { fileMustExist: true });
  onTestFinished(() => database.close());
  return database;
}

/** The database that `export` writes. */
export async function exported(args, { status = 0, ...options } = {}) {
  const file = join(folderWith(), 'items.sqlite');
  expect(await armoryItem(['export', ...args, '--out', file], options)).toMatchObject({ status, stdout: '' });
  return opened(file);
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
export const decoded = (text) =>
  text.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${name.slice(1)}`)));
const spelled = (value) => String(Number.isNaN(Number(value)) ? value.replace(/\s+/g, ' ').trim() : Number(value));

/** Each text and attribute of each file, as another parser reads it, is in a cell of its own, under its name. */
export function expectEveryValue(database, files) {
  const cells = new Map(files.map((file) => [file, []]));
  for (const { name } of database.all(
    "SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE '%_document %'",
  )) {
    for (const { file, ...row } of database.all(
      `SELECT d.file, t.* FROM "${name}" t JOIN documents d ON d._id = t._document`,
    )) {
      cells.get(file).push(...Object.entries(row).filter(([column, cell]) => column[0] !== '_' && cell !== null));
    }
  }
  const valuesOf = ({ tagName, attributes, children }) => [
    ...Object.entries(attributes),
    ...children.flatMap((child) => (typeof child === 'string' ? [[tagName, child]] : valuesOf(child))),
  ];
  for (const file of files) {
    const [root] = parse(
      readFileSync(file, 'utf8')
        .replace(/^\ufeff|<\?.*?\?>|<!--.*?-->/gs, '')
        .trim(),
      { selfClosingTags: [], noChildNodes: [] },
    );
    const left = cells.get(file);
    const values = valuesOf(root).filter(([, text]) => text.trim());
    expect(values, file).not.toEqual([]);
    for (const [name, text] of values) {
      const at = left.findIndex(
        ([column, cell]) => `_${column}`.endsWith(`_${name}`) && spelled(cell) === spelled(decoded(text)),
      );
      expect(at, `${file}: ${name} ${text}`).not.toBe(-1);
      left.splice(at, 1);
    }
  }
}

/** For each query of the manual, the rows that it gives on a dump and its older copy, and those that the manual shows. */
export async function answersOfTheManual(paths, oldPaths, { input, status, id = 900001 } = {}) {
  const old = join(folderWith(), 'old.sqlite');
  await armoryItem(['export', ...oldPaths, '--out', old], { input });
  const database = await exported(paths, { status });
  const examples = readFileSync('docs/export.md', 'utf8').matchAll(
    /```sql\n(ATTACH .*\n)?([^`]*)```\n\n```text\n([^`]*)```/g,
  );
  return Array.from(examples, ([, attach = '', query, shown]) => {
    database.exec(attach.replace('old.sqlite', () => old.replaceAll("'", "''")));
    // A table tells apart columns of one name, which a row as an object would merge.
    database.exec(`DROP TABLE IF EXISTS temp.answer; CREATE TEMP TABLE answer AS ${query.replaceAll('900001', id)}`);
    return { rows: database.all('SELECT * FROM answer').map(Object.values), shown };
  });
}

import { LIST_COLUMNS } from '../armory/item-lists.js';
import { bondingNames, type CodeNames, classNames, dropRateNames, qualityNames, slotNames } from '../armory/names.js';
import { INFO_PATH, TOOLTIP_PATH } from '../armory/schema.js';
import { type Column, type Layout, leadsThrough, type SqlTable } from './layout.js';
import { SqlNames, sqlName } from './sql.js';

/** Each column of the view that names a code: the path of the code, and the names. */
export const CODES: Record<string, [path: string, names: CodeNames]> = {
  qualityName: ['overallQualityId', qualityNames],
  className: ['classId', classNames],
  bondingName: ['bonding', bondingNames],
  slotName: ['equipData/inventoryType', slotNames],
  dropRateName: ['itemSource/@dropRate', dropRateNames],
};

/** The columns by which the view joins to the tables. They mean nothing outside the database. */
export const JOIN_COLUMNS: readonly string[] = ['_id', '_info'];
/** No name in XML has a space, so no schema can give a table this one. */
export const LISTS_TABLE = 'item lists';

/** A column of the view, under the name that it would like to have. */
interface ViewColumn {
  name: string;
  sql: string;
  yields?: boolean;
}

const TOOLTIP = TOOLTIP_PATH.slice(1).join('/');
const INFO_ITEM = INFO_PATH.slice(1).join('/');
const FIRST = ['id', 'name', 'itemLevel', 'damageData/dps', 'armor'];
const DAMAGE = { damageMin: 'min', damageMax: 'max', damageType: 'type' };
// Elements that only group values whose own names say enough.
const GROUPING = /^(equipData|damageData|socketData|itemSource|cost)_/;

/** One row per requested tooltip, with all that is single about its item. */
export class ItemsView {
  readonly query: string;
  /** The tables that it reads. */
  readonly tables = new Set<SqlTable>();
  /** The values of which the schema has made lists. The view has their first entries. */
  readonly listed = new Set<string>();
  /** Whether a built-in value is among them, which only a person or an early release can have brought about. */
  listsBuiltInValue = false;
  readonly tooltips: SqlTable;
  readonly infoItems: SqlTable;
  /** Where an item-info page has only one item, the path from the page's row to it. */
  private readonly infoPath: string;

  /** The columns of the `builtIn` layout come first and keep their names, whatever `layout` adds or changes. */
  constructor(layout: Layout, builtIn: Layout) {
    const page = layout.tables.get('page') as SqlTable;
    const info = this.rowsAt(page, INFO_ITEM);
    this.tooltips = this.rowsAt(page, TOOLTIP).table;
    this.infoItems = info.table;
    this.infoPath = info.way;
    this.query = [
      `SELECT\n  ${this.selections(builtIn).join(',\n  ')}`,
      `FROM ${sqlName(this.tooltips.name)} t`,
      'JOIN documents d ON d._id = t._document',
      `LEFT JOIN ${sqlName(LISTS_TABLE)} l ON l._id = t._id`,
      // The join names one row by its _id, so that no duplicate can multiply a tooltip.
      `LEFT JOIN ${sqlName(this.infoItems.name)} i ON i._id = coalesce(`,
      `  ${this.firstInfo(' AND xd.lang IS d.lang')},`,
      `  ${this.firstInfo('')})`,
      'ORDER BY t._id',
    ].join('\n');
  }

  /** The tables that it joins by an item's id, each with that column. */
  get ids(): [table: string, column: string | undefined][] {
    const { tooltips, infoItems, infoPath } = this;
    return [
      [tooltips.name, tooltips.columns.get('id')?.name],
      [infoItems.name, infoItems.columns.get(`${infoPath}@id`)?.name],
    ];
  }

  /** The SQL for a value of the item-info row `alias`. */
  infoValue(alias: string, path: string): string {
    return this.cell(alias, this.infoItems, this.infoPath + path);
  }

  private selections(builtIn: Layout): string[] {
    const values = [...this.builtInColumns(builtIn), ...this.newColumns(builtIn)];
    const lists = LIST_COLUMNS.map((name): ViewColumn => ({ name, sql: `l.${sqlName(name)}` }));
    // A schema may have had a column of a list's name before the view had lists.
    const byRight = [...values.filter(({ yields }) => !yields), ...lists, ...values.filter(({ yields }) => yields)];
    const names = new SqlNames(JOIN_COLUMNS);
    for (const column of byRight) column.name = names.take(column.name);

    const joins = [
      { name: '_id', sql: 't._id' },
      { name: '_info', sql: 'i._id' },
    ];
    return [...values, ...joins, ...lists].map(({ name, sql }) => `${sql} AS ${sqlName(name)}`);
  }

  private firstInfo(condition: string): string {
    const from = `${sqlName(this.infoItems.name)} x JOIN documents xd ON xd._id = x._document`;
    const hasTheId = `${this.infoValue('x', '@id')} = ${this.value('id')}`;
    return `(SELECT x._id FROM ${from} WHERE ${hasTheId}${condition} ORDER BY x._id LIMIT 1)`;
  }

  private *builtInColumns({ tables }: Layout): Generator<ViewColumn> {
    const { columns } = tables.get(TOOLTIP) as SqlTable;
    const ofTooltip = (path: string): ViewColumn => {
      const name = path === 'itemSource/@value' ? 'sourceType' : (columns.get(path) as Column).name;
      return { name: name.replace(GROUPING, ''), sql: this.value(path) };
    };
    for (const name of ['file', 'line', 'lang']) yield { name, sql: `d.${name}` };
    yield* FIRST.map(ofTooltip);
    for (const [name, [path]] of Object.entries(CODES)) {
      yield { name, sql: `(SELECT name FROM codes WHERE field = '${name}' AND code = ${this.value(path)})` };
    }
    for (const [path, { isPresence }] of columns) {
      // That a random enchantment is there is a value in itself.
      const isValue = !isPresence || path === 'randomEnchantData';
      if (isValue && !FIRST.includes(path) && !path.startsWith('source/')) yield ofTooltip(path);
    }
    for (const [name, path] of Object.entries(DAMAGE)) yield { name, sql: this.value(`damageData/damage/${path}`) };
    for (const [path, { name, isPresence }] of (tables.get(INFO_ITEM) as SqlTable).columns) {
      if (!isPresence && path !== '@id') yield { name: infoName(name), sql: this.infoValue('i', path) };
    }
  }

  /** The older choose their names first, so that growing the schema again renames none. */
  private newColumns({ tables }: Layout): ViewColumn[] {
    const ofTooltip = columnsAddedTo(this.tooltips, tables.get(TOOLTIP));
    const ofInfo = this.infoPath ? [] : columnsAddedTo(this.infoItems, tables.get(INFO_ITEM));
    // Of <tier> and <equipData><tier>, the first is the column tier.
    ofTooltip.sort(([a], [b]) => Number(a.includes('/')) - Number(b.includes('/')));

    const columns: (ViewColumn & { round: number })[] = [];
    for (const [path, { name, round, yields }] of ofTooltip) {
      columns.push({ name: name.replace(GROUPING, ''), sql: this.value(path), round, yields });
    }
    for (const [path, { name, round, yields }] of ofInfo) {
      columns.push({ name: infoName(name), sql: this.infoValue('i', path), round, yields });
    }
    return columns.sort((a, b) => a.round - b.round);
  }

  /** The SQL for a value of the tooltip, in either of its spellings. */
  private value(path: string): string {
    const cell = (at: string): string => this.cell('t', this.tooltips, at);
    if (path.startsWith('itemSource/')) {
      return `iif(${cell('itemSource')}, ${cell(path)}, ${cell(path.replace('itemSource', 'source'))})`;
    }
    return path === 'bonusResilienceRating' ? `coalesce(${cell(path)}, ${cell('bonusResilience')})` : cell(path);
  }

  /** The SQL for the value at `path` from the row `alias`. Of each list on the way, it takes the first entry. */
  private cell(alias: string, table: SqlTable, path: string): string {
    const column = table.columns.get(path);
    if (column) {
      for (const list of table.firstEntries) {
        if (leadsThrough(path, list)) this.listed.add(list);
      }
      return `${alias}.${sqlName(column.name)}`;
    }
    const [list, inner] = listOnTheWay(table, path) ?? [];
    if (!list || !inner) return 'NULL';
    this.tables.add(inner);
    if (!/(^|\/)damage$/.test(list)) {
      this.listed.add(list);
      this.listsBuiltInValue = true;
    }
    // A row's own text has the name of its element. A row without one is there, and that is its value.
    const ownText = list.replace(/.*\//, '');
    const rest = path === list && inner.columns.has(ownText) ? ownText : path.slice(list.length + 1);
    const entry = `${alias}1`;
    const value = rest ? this.cell(entry, inner, rest) : '1';
    return `(SELECT ${value} FROM ${sqlName(inner.name)} ${entry} WHERE _parent = ${alias}._id ORDER BY _id LIMIT 1)`;
  }

  /** The table whose rows hold the elements at `path`, and the way from such a row to them. */
  private rowsAt(table: SqlTable, path: string): { table: SqlTable; way: string } {
    this.tables.add(table);
    const [list, inner] = listOnTheWay(table, path) ?? [];
    if (list && inner) return this.rowsAt(inner, path.slice(list.length + 1));
    return { table, way: path === '' ? '' : `${path}/` };
  }
}

function columnsAddedTo({ columns }: SqlTable, builtIn: SqlTable | undefined): [path: string, column: Column][] {
  return [...columns].filter(([path]) => !builtIn?.columns.has(path) && !path.startsWith('source/'));
}

function listOnTheWay({ lists }: SqlTable, path: string): [path: string, table: SqlTable] | undefined {
  return [...lists].find(([list]) => leadsThrough(path, list));
}

function infoName(column: string): string {
  return GROUPING.test(column) ? column.replace(GROUPING, '') : `info_${column}`;
}

import { LIST_COLUMNS } from '../armory/item-lists.js';
import { bondingNames, type CodeNames, classNames, dropRateNames, qualityNames, slotNames } from '../armory/names.js';
import { INFO_PATH, type InfoItemPath, PAGE, TOOLTIP_PATH, type TooltipPath } from '../armory/paths.js';
import { type Column, type Layout, leadsThrough, type SqlTable } from './layout.js';
import { SqlNames, sqlName } from './sql.js';

/** Each column of the view that names a code: the path of the code, and the names. */
export const CODES: Record<string, [path: TooltipPath, names: CodeNames]> = {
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

const TOOLTIP_TABLE = TOOLTIP_PATH.slice(1).join('/');
const INFO_ITEM_TABLE = INFO_PATH.slice(1).join('/');

const ID: TooltipPath = 'id';
const INFO_ID: InfoItemPath = '@id';
const NAME: TooltipPath = 'name';
const INFO_NAME: InfoItemPath = '@name';
const COST: InfoItemPath = 'cost';
const SELL_PRICE: InfoItemPath = 'cost/@sellPrice';
const FIRST: readonly string[] = [ID, NAME, 'itemLevel', 'damageData/dps', 'armor'] satisfies TooltipPath[];
const DAMAGE_LIST: TooltipPath = 'damageData/damage';
const DAMAGE: Record<string, TooltipPath> = {
  damageMin: 'damageData/damage/min',
  damageMax: 'damageData/damage/max',
  damageType: 'damageData/damage/type',
};
const SOURCE_TYPE: TooltipPath = 'itemSource/@value';
const RANDOM_ENCHANTMENT: TooltipPath = 'randomEnchantData';
// Each with its second spelling.
const SOURCE = { usual: 'itemSource', other: 'source' } satisfies Record<string, TooltipPath>;
const RESILIENCE = { usual: 'bonusResilienceRating', other: 'bonusResilience' } satisfies Record<string, TooltipPath>;
// Elements that only group values whose own names say enough.
const GROUPS: (TooltipPath | InfoItemPath)[] = ['equipData', 'damageData', 'socketData', 'itemSource', COST];
const GROUPING = new RegExp(`^(${GROUPS.join('|')})_`);

/** One row per requested tooltip, with all that is single about its item. */
export class ItemsView {
  readonly query: string;
  /** The tables that it reads. */
  readonly tables = new Set<SqlTable>();
  /** The values of which the schema has made lists. The view has their first entries. */
  readonly listed = new Set<string>();
  readonly tooltips: SqlTable;
  readonly infoItems: SqlTable;
  /** Where an item-info page has only one item, the path from the page's row to it. */
  private readonly infoPath: string;

  /** The columns of the `builtIn` layout come first and keep their names, whatever `layout` adds or changes. */
  constructor(layout: Layout, builtIn: Layout) {
    const page = layout.tables.get(PAGE) as SqlTable;
    const info = this.rowsAt(page, INFO_ITEM_TABLE);
    this.tooltips = this.rowsAt(page, TOOLTIP_TABLE).table;
    this.infoItems = info.table;
    this.infoPath = info.way;
    this.query = [
      `SELECT\n  ${this.selections(builtIn).join(',\n  ')}`,
      `FROM ${sqlName(this.tooltips.name)} t`,
      'JOIN documents d ON d._id = t._document',
      `LEFT JOIN ${sqlName(LISTS_TABLE)} l ON l._id = t._id`,
      // The join names one row by its _id, so that no duplicate can multiply a tooltip.
      `LEFT JOIN ${sqlName(this.infoItems.name)} i ON i._id = ${this.bestInfo()}`,
      'ORDER BY t._id',
    ].join('\n');
  }

  /** The tables that it joins by an item's id, each with that column. */
  get ids(): [table: string, column: string | undefined][] {
    const { tooltips, infoItems, infoPath } = this;
    return [
      [tooltips.name, tooltips.columns.get(ID)?.name],
      [infoItems.name, infoItems.columns.get(infoPath + INFO_ID)?.name],
    ];
  }

  /** The SQL for the id of the item-info row `alias`. */
  infoId(alias: string): string {
    return this.infoValue(alias, INFO_ID);
  }

  private infoValue(alias: string, path: string): string {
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

  /** The ranks are columns of an inner query, since SQLite lets no ORDER BY of a subquery name the outer row. */
  private bestInfo(): string {
    return `(SELECT _id FROM (
  SELECT x._id,
    xd.lang IS d.lang AS hasLanguage,
    coalesce(trim(${this.infoValue('x', INFO_NAME)}) = trim(${this.value(NAME)}), 0) AS hasName,
    ${this.infoValue('x', COST)} IS NOT NULL AS hasCost,
    ${this.infoValue('x', SELL_PRICE)} IS NOT NULL AS hasSellPrice
  FROM ${sqlName(this.infoItems.name)} x JOIN documents xd ON xd._id = x._document
  WHERE ${this.infoId('x')} = ${this.value(ID)})
  ORDER BY hasLanguage DESC, hasName DESC, hasCost DESC, hasSellPrice DESC, _id LIMIT 1)`;
  }

  private *builtInColumns({ tables }: Layout): Generator<ViewColumn> {
    const { columns } = tables.get(TOOLTIP_TABLE) as SqlTable;
    const ofTooltip = (path: string): ViewColumn => {
      // A list has no column, and gives its first entry.
      const column = columns.get(path)?.name ?? path.replaceAll('/', '_');
      const name = path === SOURCE_TYPE ? 'sourceType' : column;
      return { name: name.replace(GROUPING, ''), sql: this.value(path) };
    };
    for (const name of ['file', 'line', 'lang']) yield { name, sql: `d.${name}` };
    yield* FIRST.map(ofTooltip);
    for (const [name, [path]] of Object.entries(CODES)) {
      yield { name, sql: `(SELECT name FROM codes WHERE field = '${name}' AND code = ${this.value(path)})` };
    }
    for (const [path, { isPresence }] of columns) {
      // That a random enchantment is there is a value in itself.
      const isValue = !isPresence || path === RANDOM_ENCHANTMENT;
      if (isValue && !FIRST.includes(path) && !isOtherSource(path)) yield ofTooltip(path);
    }
    for (const [name, path] of Object.entries(DAMAGE)) yield { name, sql: this.value(path) };
    const infoItems = tables.get(INFO_ITEM_TABLE);
    // Only an edit of the built-in schema can bring that about.
    if (!infoItems) throw new Error(`the view items needs ${INFO_ITEM_TABLE} to be a list`);
    for (const [path, { name, isPresence }] of infoItems.columns) {
      if (!isPresence && path !== INFO_ID) yield { name: infoName(name), sql: this.infoValue('i', path) };
    }
  }

  /** The older choose their names first, so that growing the schema again renames none. */
  private newColumns({ tables }: Layout): ViewColumn[] {
    const ofTooltip = columnsAddedTo(this.tooltips, tables.get(TOOLTIP_TABLE));
    const ofInfo = this.infoPath ? [] : columnsAddedTo(this.infoItems, tables.get(INFO_ITEM_TABLE));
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
    if (path.startsWith(`${SOURCE.usual}/`)) {
      const otherPath = path.replace(SOURCE.usual, SOURCE.other);
      // Not iif, for which SQLite before 3.32 would refuse the view.
      return `CASE WHEN ${cell(SOURCE.usual)} THEN ${cell(path)} ELSE ${cell(otherPath)} END`;
    }
    return path === RESILIENCE.usual ? `coalesce(${cell(path)}, ${cell(RESILIENCE.other)})` : cell(path);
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
    if (!`/${DAMAGE_LIST}`.endsWith(`/${list}`)) this.listed.add(list);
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
  return [...columns].filter(([path]) => !builtIn?.columns.has(path) && !isOtherSource(path));
}

function isOtherSource(path: string): boolean {
  return path.startsWith(`${SOURCE.other}/`);
}

function listOnTheWay({ lists }: SqlTable, path: string): [path: string, table: SqlTable] | undefined {
  return [...lists].find(([list]) => leadsThrough(path, list));
}

function infoName(column: string): string {
  return GROUPING.test(column) ? column.replace(GROUPING, '') : `info_${column}`;
}

import { LIST_COLUMNS } from '../armory/item-lists.js';
import { bondingNames, type CodeNames, classNames, dropRateNames, qualityNames, slotNames } from '../armory/names.js';
import { INFO_PATH, type InfoItemPath, PAGE, TOOLTIP_PATH, type TooltipPath } from '../armory/paths.js';
import { CANDIDATE, InfoPages, OWN_PAGE } from './info-pages.js';
import { type Column, type Layout, leadsThrough, type SqlTable } from './layout.js';
import { PathReader } from './path-reader.js';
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
const TOKENS_COLUMN = 'cost.tokens';
/** The columns that each hold a list. No declaration of a schema gives them their names. */
export const VIEW_LISTS: readonly string[] = [...LIST_COLUMNS, TOKENS_COLUMN];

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
const TOKEN: InfoItemPath = 'cost/token';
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
  readonly tooltips: SqlTable;
  readonly infoItems: SqlTable;
  readonly infoPages: InfoPages;
  private readonly reader = new PathReader();
  /** Where an item-info page has only one item, the path from the page's row to it. */
  private readonly infoPath: string;

  /** The columns of the `builtIn` layout come first and keep their names, whatever `layout` adds or changes. */
  constructor(layout: Layout, builtIn: Layout) {
    const page = layout.tables.get(PAGE) as SqlTable;
    const info = this.reader.rowsAt(page, INFO_ITEM_TABLE);
    this.tooltips = this.reader.rowsAt(page, TOOLTIP_TABLE).table;
    this.infoItems = info.table;
    this.infoPath = info.way;
    this.infoPages = new InfoPages({
      table: sqlName(info.table.name),
      idType: info.table.columns.get(info.way + INFO_ID)?.type ?? '',
      id: this.infoId(CANDIDATE),
      name: this.infoValue(CANDIDATE, INFO_NAME),
      cost: this.infoValue(CANDIDATE, COST),
    });
    this.query = [
      `SELECT\n  ${this.selections(builtIn).join(',\n  ')}`,
      `FROM ${sqlName(this.tooltips.name)} t`,
      'JOIN documents d ON d._id = t._document',
      `LEFT JOIN ${sqlName(LISTS_TABLE)} l ON l._id = t._id`,
      ...this.infoPages.joins({ id: this.value(ID), lang: 'd.lang', name: this.value(NAME) }),
      'ORDER BY t._id',
    ].join('\n');
  }

  /** The tables that it reads. */
  get tables(): ReadonlySet<SqlTable> {
    return this.reader.tables;
  }

  /** The values of which the schema has made lists. The view has their first entries. */
  get listed(): string[] {
    return [...this.reader.cutLists].filter((list) => !`/${DAMAGE_LIST}`.endsWith(`/${list}`));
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
    return this.reader.cell(alias, this.infoItems, this.infoPath + path);
  }

  /** `column` is the value's name in its table. */
  private ofInfoPage(path: string, column: string): ViewColumn {
    const name = GROUPING.test(column) ? column.replace(GROUPING, '') : `info_${column}`;
    if (!leadsThrough(path, COST)) return { name, sql: this.infoValue(OWN_PAGE, path) };
    return { name, sql: this.infoPages.addPrice(column, this.infoValue(CANDIDATE, path)) };
  }

  private selections(builtIn: Layout): string[] {
    const values = [...this.builtInColumns(builtIn), ...this.newColumns(builtIn)];
    const lists = LIST_COLUMNS.map((name): ViewColumn => ({ name, sql: `l.${sqlName(name)}` }));
    const tokens = this.reader.list(CANDIDATE, this.infoItems, this.infoPath + TOKEN, spellToken);
    lists.push({ name: TOKENS_COLUMN, sql: this.infoPages.addPrice(TOKENS_COLUMN, tokens) });
    // A schema may have had a column of a list's name before the view had lists.
    const byRight = [...values.filter(({ yields }) => !yields), ...lists, ...values.filter(({ yields }) => yields)];
    const names = new SqlNames(JOIN_COLUMNS);
    for (const column of byRight) column.name = names.take(column.name);

    const joins = [
      { name: '_id', sql: 't._id' },
      { name: '_info', sql: `${OWN_PAGE}._id` },
    ];
    return [...values, ...joins, ...lists].map(({ name, sql }) => `${sql} AS ${sqlName(name)}`);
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
      if (!isPresence && path !== INFO_ID) yield this.ofInfoPage(path, name);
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
      columns.push({ ...this.ofInfoPage(path, name), round, yields });
    }
    return columns.sort((a, b) => a.round - b.round);
  }

  /** The SQL for a value of the tooltip, in either of its spellings. */
  private value(path: string): string {
    const cell = (at: string): string => this.reader.cell('t', this.tooltips, at);
    if (path.startsWith(`${SOURCE.usual}/`)) {
      const otherPath = path.replace(SOURCE.usual, SOURCE.other);
      // Not iif, for which SQLite before 3.32 would refuse the view.
      return `CASE WHEN ${cell(SOURCE.usual)} THEN ${cell(path)} ELSE ${cell(otherPath)} END`;
    }
    return path === RESILIENCE.usual ? `coalesce(${cell(path)}, ${cell(RESILIENCE.other)})` : cell(path);
  }
}

function columnsAddedTo({ columns }: SqlTable, builtIn: SqlTable | undefined): [path: string, column: Column][] {
  return [...columns].filter(([path]) => !builtIn?.columns.has(path) && !isOtherSource(path));
}

function isOtherSource(path: string): boolean {
  return path.startsWith(`${SOURCE.other}/`);
}

/** A question mark stands for what a token lacks, which must not drop it from the list. */
function spellToken(cellAt: (path: string) => string): string {
  const partAt = (path: InfoItemPath): string => `coalesce(${cellAt(path.slice(TOKEN.length + 1))}, '?')`;
  return `${partAt('cost/token/@count')} || ' of #' || ${partAt('cost/token/@id')}`;
}

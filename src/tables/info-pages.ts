import { sqlName } from './sql.js';

/** No name in XML has a space, so no schema can give a table this one. */
const TABLE_NAME = 'info pages';
const TABLE = sqlName(TABLE_NAME);

/** The alias of a tooltip's own page in the view. */
export const OWN_PAGE = 'i';
/** The alias of the item-info row that the SQL given to `InfoPages` reads. */
export const CANDIDATE = 'x';

/** The SQL for what a tooltip and an item-info page may have in common. */
interface Identity {
  id: string;
  lang: string;
  name: string;
}

interface InfoSource extends Omit<Identity, 'lang'> {
  table: string;
  /** The type of the id's column. With another, SQLite would compare ids differently, or use no index. */
  idType: string;
  /** The SQL for what is not NULL where the page has a cost. */
  cost: string;
}

/** What an item's own page shares with its tooltip, from the best match to the worst. */
const MATCHES: (keyof Identity)[][] = [['id', 'lang', 'name'], ['id', 'lang'], ['id', 'name'], ['id']];
/** The order of pages that match equally well. */
const RANK = 'lacksCost, _id';

/**
 * Which item-info page gives a tooltip its values, and which gives each price. Where an id has several pages, a table
 * holds what decides that, since to compare them all for each tooltip would take quadratic time.
 */
export class InfoPages {
  private readonly prices = new Map<string, string>();

  constructor(private readonly source: InfoSource) {}

  /** The joins that give a tooltip its own page. They name one row, so no duplicate multiplies a tooltip. */
  joins(tooltip: Identity): string[] {
    const { table, id } = this.source;
    const isSame: Identity = {
      id: `id = ${tooltip.id}`,
      // Two documents that name no language are in the same one.
      lang: `lang IS ${tooltip.lang}`,
      name: `name = trim(${tooltip.name})`,
    };
    const bestByMatch = MATCHES.map((keys) => {
      const conditions = keys.map((key) => isSame[key]);
      return `(SELECT _id FROM ${TABLE} WHERE ${conditions.join(' AND ')} ORDER BY ${RANK} LIMIT 1)`;
    });
    const onlyPage = `(SELECT _id FROM ${table} ${CANDIDATE} WHERE ${id} = ${tooltip.id})`;
    const hasSeveral = `${tooltip.id} IN (SELECT id FROM ${TABLE})`;
    const ownPage = `CASE WHEN ${hasSeveral} THEN coalesce(\n  ${bestByMatch.join(',\n  ')})\nELSE ${onlyPage} END`;
    return [
      `LEFT JOIN ${table} ${OWN_PAGE} ON ${OWN_PAGE}._id = ${ownPage}`,
      `LEFT JOIN ${TABLE} p ON p._id = ${OWN_PAGE}._id`,
    ];
  }

  /** Gives the SQL for a price of the own page, or else of the first page of its id and name that has it. */
  addPrice(name: string, value: string): string {
    const column = sqlName(name);
    this.prices.set(column, value);
    // Unlike a coalesce of two values, a subquery keeps the type of its column.
    return `(SELECT ${value} FROM ${this.source.table} ${CANDIDATE} WHERE _id = coalesce(p.${column}, ${OWN_PAGE}._id))`;
  }

  /** The statements that make the table. Each price's column holds the `_id` of the page that gives it. */
  get declaration(): string {
    const own = ['_id INTEGER PRIMARY KEY', `id ${this.source.idType}`, 'lang TEXT', 'name TEXT', 'lacksCost INTEGER'];
    const prices = Array.from(this.prices.keys(), (column) => `${column} INTEGER`);
    const indexes = MATCHES.map((keys) => {
      const name = sqlName(`${TABLE_NAME} by ${keys.join(', ')}`);
      return `CREATE INDEX ${name} ON ${TABLE} (${keys.join(', ')}, ${RANK});`;
    });
    return [`CREATE TABLE ${TABLE} (${[...own, ...prices].join(', ')});`, ...indexes].join('\n');
  }

  /** The statement that fills it, once all pages are there. With every id in it, an export would take longer. */
  get filling(): string {
    const { table, id, name, cost } = this.source;
    const givers = Array.from(this.prices, ([column, value]) => {
      return `CASE WHEN ${value} IS NOT NULL THEN ${CANDIDATE}._id END AS ${column}`;
    });
    const chosen = Array.from(this.prices.keys(), (column) => `coalesce(${column}, min(${column}) OVER namesakes)`);
    return `
      INSERT INTO ${TABLE}
      SELECT _id, id, lang, name, lacksCost, ${chosen.join(', ')}
      FROM (
        SELECT ${CANDIDATE}._id, ${id} AS id, d.lang, trim(${name}) AS name, ${cost} IS NULL AS lacksCost, ${givers.join(', ')}
        FROM ${table} ${CANDIDATE} JOIN documents d ON d._id = ${CANDIDATE}._document
        WHERE ${id} IN (SELECT ${id} FROM ${table} ${CANDIDATE} GROUP BY 1 HAVING count(*) > 1))
      WINDOW namesakes AS (PARTITION BY id, name);`;
  }
}

import { bondingNames, type CodeNames, classNames, dropRateNames, qualityNames, slotNames } from '../armory/names.js';
import { type Layout, type SqlTable, unique } from './layout.js';
import { sqlName } from './sql.js';

export const TOOLTIPS = 'itemTooltips_itemTooltip';
export const INFO_ITEMS = 'itemInfo_item';
const DAMAGE = 'damageData_damage';
export const TABLES_OF_THE_VIEW: ReadonlySet<string> = new Set([TOOLTIPS, INFO_ITEMS, DAMAGE]);

/** Each column of the view that names a code: the path of the code, and the names. */
export const CODES: Record<string, [path: string, names: CodeNames]> = {
  qualityName: ['overallQualityId', qualityNames],
  className: ['classId', classNames],
  bondingName: ['bonding', bondingNames],
  slotName: ['equipData/inventoryType', slotNames],
  dropRateName: ['itemSource/@dropRate', dropRateNames],
};

const FIRST = ['id', 'name', 'itemLevel', 'damageData/dps', 'armor'];
// Elements that only group values whose own names say enough.
const GROUPING = /^(equipData|damageData|socketData|itemSource|cost)_/;

/** The query for one row per requested tooltip, with all that is single about its item. */
export function itemsQuery({ tables }: Layout): string {
  const [tooltips, info, damage] = [TOOLTIPS, INFO_ITEMS, DAMAGE].map((wanted) =>
    tables.find(({ name }) => name === wanted),
  );
  const cell = (alias: string, table: SqlTable | undefined, path: string): string => {
    const column = table?.columns.get(path);
    return column ? `${alias}.${sqlName(column.name)}` : 'NULL';
  };
  const own = (path: string): string => cell('t', tooltips, path);
  const value = (path: string): string => {
    if (path.startsWith('itemSource/'))
      return `iif(${own('itemSource')}, ${own(path)}, ${own(path.replace('itemSource', 'source'))})`;
    return path === 'bonusResilienceRating' ? `coalesce(${own(path)}, ${own('bonusResilience')})` : own(path);
  };

  const columns = new Map(['file', 'line', 'lang'].map((name) => [name, `d.${name}`]));
  const add = (name: string, sql: string): unknown => columns.set(unique(name, [...columns.keys()]), sql);
  const addOwn = (path: string): void => {
    const name = tooltips?.columns.get(path)?.name ?? path.replaceAll('/', '_');
    const short = path === 'itemSource/@value' ? 'sourceType' : name.replace(GROUPING, '');
    add(tooltips?.columns.has(short) && short !== path ? name : short, value(path));
  };

  FIRST.forEach(addOwn);
  for (const [name, [path]] of Object.entries(CODES))
    add(name, `(SELECT name FROM codes WHERE field = '${name}' AND code = ${value(path)})`);
  for (const [path, { isPresence }] of tooltips?.columns ?? []) {
    // That a random enchantment is there is a value in itself.
    if (!FIRST.includes(path) && !path.startsWith('source/') && (!isPresence || path === 'randomEnchantData'))
      addOwn(path);
  }
  for (const [name, path] of Object.entries({ damageMin: 'min', damageMax: 'max', damageType: 'type' }))
    add(name, cell('m', damage, path));
  for (const [path, { name, isPresence }] of info?.columns ?? []) {
    if (!isPresence && path !== '@id')
      add(GROUPING.test(name) ? name.replace(GROUPING, '') : `info_${name}`, cell('i', info, path));
  }

  // Each join names one row by its _id, so that no duplicate can multiply a tooltip.
  const firstInfo = (condition: string): string =>
    `(SELECT x._id FROM ${INFO_ITEMS} x JOIN documents xd ON xd._id = x._document WHERE ${cell('x', info, '@id')} = ${own('id')}${condition} ORDER BY x._id LIMIT 1)`;
  return [
    `SELECT\n${[...columns].map(([name, sql]) => `  ${sql} AS ${sqlName(name)}`).join(',\n')}`,
    `FROM ${TOOLTIPS} t`,
    'JOIN documents d ON d._id = t._document',
    damage && `LEFT JOIN ${DAMAGE} m ON m._id = (SELECT min(_id) FROM ${DAMAGE} WHERE _parent = t._id)`,
    info &&
      `LEFT JOIN ${INFO_ITEMS} i ON i._id = coalesce(\n  ${firstInfo(' AND xd.lang IS d.lang')},\n  ${firstInfo('')})`,
    'ORDER BY t._id',
  ]
    .filter(Boolean)
    .join('\n');
}

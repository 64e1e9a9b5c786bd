import type { Item, ItemSource } from '../item/item.js';
import { toItem } from '../item/to-item.js';
import { printable } from '../xml/printable.js';
import type { Format } from './format.js';

type Cell = string | number | null;

const NO_SOURCE: Record<keyof ItemSource, null> = {
  sourceType: null,
  areaId: null,
  areaName: null,
  creatureId: null,
  creatureName: null,
  difficulty: null,
  dropRate: null,
};

export const csv: Format<Item> = {
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  start: `\ufeff${toRow(Object.keys(flatten(toItem({}))))}`,
  each: (item) => toRow(Object.values(flatten(item))),
  end: '',
};

function flatten(item: Item): Record<string, Cell> {
  const { spells, itemSet, source, ...flat } = item;
  const bonuses = [...(itemSet?.bonuses ?? [])].flatMap(([pieces, text]) =>
    text.split('\n').map((line) => `${pieces}: ${line}`),
  );
  return {
    ...flat,
    sockets: join(item.sockets),
    allowedClasses: join(item.allowedClasses),
    spells: join(spells.map(({ trigger, desc }) => `${trigger}: ${desc ?? ''}`)),
    'itemSet.name': itemSet?.name ?? null,
    'itemSet.items': join(itemSet?.items ?? []),
    'itemSet.bonuses': join(bonuses),
    ...Object.fromEntries(Object.entries(source ?? NO_SOURCE).map(([key, value]) => [`source.${key}`, value])),
  };
}

function join(entries: string[]): string {
  return entries.map((entry) => entry.replace(/[\\|]/g, '\\$&')).join(' | ');
}

function toRow(cells: Cell[]): string {
  return `${cells.map(toField).join(',')}\r\n`;
}

function toField(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet runs text that starts like a formula, in full-width signs too.
  const text = cell.replace(/[^\t\r\n]+/g, printable).replace(/^[=+\-@＝＋－＠]/, "'$&");
  // Some spreadsheets also split at semicolons and tabs.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

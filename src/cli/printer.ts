import type { Page } from '../../generated/types.js';
import type { PageReading } from '../armory/read-page.js';
import { toItem } from '../armory/to-item.js';
import { wantedPart, wholePage } from '../armory/wanted.js';
import { type Format, jsonArray, jsonLines } from '../view/format.js';
import { csv } from './item-csv.js';
import type { Task } from './task.js';

/** How `parse` and `show` print: `pick` gives the values of a document that are wanted. */
export interface Printer<Value = unknown> extends Format<Value> {
  pick(reading: PageReading, file: string): Value[];
}

export async function printerFor({ command, format, full, html, screen, filter }: Task): Promise<Printer> {
  if (command === 'show') {
    // Loaded only here, since measuring text takes large tables.
    const view = html
      ? (await import('../view/html.js')).html
      : (await import('../view/terminal.js')).terminal(screen, process.env);
    return {
      ...view,
      pick: ({ tooltips, value, line }, file) =>
        tooltips.map((tooltip) => ({ tooltip, file, line, lang: (value as Page).lang })),
    };
  }
  const indent = screen.isTTY && format !== 'ndjson' ? 2 : 0;
  const json = format === 'json' ? jsonArray(indent) : jsonLines(indent);
  if (!full) return { ...(format === 'csv' ? csv : json), pick: ({ tooltips }) => tooltips.map(toItem) };
  return {
    ...json,
    pick(reading) {
      const page = filter && wholePage(reading) ? wantedPart(reading, filter) : wholePage(reading);
      const name = reading.root?.name ?? '';
      return page === undefined ? [] : [name === 'page' ? page : { [name]: page }];
    },
  };
}

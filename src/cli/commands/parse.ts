import { wantedPart } from '../../armory/filter.js';
import { PAGE } from '../../armory/paths.js';
import { builtInTooltips, wholeTree } from '../../armory/read-page.js';
import type { PageSchema } from '../../armory/schema.js';
import { project } from '../../armory/to-item.js';
import { Refusal } from '../../issue/refusal.js';
import { jsonArray, jsonLines } from '../../view/format.js';
import type { Command, Task } from '../command.js';
import { csv } from '../item-csv.js';
import { listing } from '../listing.js';

export function createCommand(task: Task, schema: PageSchema): Command<string> {
  const { format, full, filter, screen } = task;
  const indent = screen.isTTY && format !== 'ndjson' ? 2 : 0;
  const json = format === 'json' ? jsonArray(indent) : jsonLines(indent);
  if (full) {
    const command = listing(task, json, (reading) => {
      const whole = wholeTree(reading);
      const tree = filter && whole ? wantedPart(reading, filter) : whole;
      const name = reading.root?.name ?? '';
      return tree === undefined ? [] : [name === PAGE ? tree : { [name]: tree }];
    });
    return { ...command, takesInfoPages: true };
  }
  if (!schema.hasTooltips) {
    const found = `${task.schema} cannot give Items: it has no place for a requested itemTooltip`;
    throw new Refusal(`${found}. parse --full prints its typed trees`);
  }
  const command =
    format === 'csv'
      ? listing(task, csv, builtInTooltips)
      : listing(task, json, (reading) => builtInTooltips(reading).map(project));
  return { ...command, forItems: true };
}

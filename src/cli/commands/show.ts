import type { Page } from '../../../generated/types.js';
import { builtInTooltips } from '../../armory/read-page.js';
import type { Format } from '../../view/format.js';
import type { Card } from '../../view/line.js';
import { publicPaths } from '../../view/public-paths.js';
import { withoutLayout } from '../../xml/markup.js';
import type { Command, Task } from '../command.js';
import { listing } from '../listing.js';

export async function createCommand(task: Task): Promise<Command<string>> {
  // The page does without the large tables that a terminal needs to measure text.
  const view: Format<Card> = task.html
    ? (await import('../../view/html.js')).html
    : (await import('../../view/terminal.js')).terminal(task.screen, process.env);
  const publicPathOf = publicPaths(task.paths);
  return listing(task, view, (reading, file) => {
    const { value, line } = reading;
    const tooltips = builtInTooltips(reading).map(withoutLayoutInTexts);
    const origin = { file: publicPathOf(file), line, lang: withoutLayoutInTexts((value as Page | undefined)?.lang) };
    return tooltips.map((tooltip) => ({ tooltip, ...origin }));
  });
}

/** A card joins values into lines, which their layout would break. */
function withoutLayoutInTexts<Value>(value: Value): Value {
  if (typeof value === 'string') return withoutLayout(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withoutLayoutInTexts) as Value;
  const copy = { ...value };
  for (const key in copy) copy[key] = withoutLayoutInTexts(copy[key]);
  return copy;
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Contender, describe, interleave, node, row } from './measure.js';
import { type Benchmark, CLI } from './per-process.js';

function pagesOf(id: number, name: string): string {
  const cost = '<cost sellPrice="5"><token count="3" id="12"/></cost>';
  const info = `<page><itemInfo><item id="${id}" name="${name}">${cost}</item></itemInfo></page>`;
  return `${info}\n<itemTooltip><id>${id}</id><name>${name}</name></itemTooltip>\n`;
}

/** Every tooltip of an id has all item-info pages of that id to choose from, which must not take quadratic time. */
export const copies: Benchmark = async (_, folder) => {
  for (const count of [6000, 60_000]) {
    const exportOf = (name: string, pagesAt: (at: number) => string): Contender => {
      const file = join(folder, `${name}.xml`);
      writeFileSync(file, Array.from({ length: count }, (_, at) => pagesAt(at)).join(''));
      return node(CLI, 'export', file, '--force', '--out', join(folder, 'items.csv'));
    };
    const { distinct, same, renamed } = await interleave(3, {
      distinct: exportOf('distinct', (at) => pagesOf(at + 1, 'Cleaver')),
      same: exportOf('same', () => pagesOf(7, 'Cleaver')),
      renamed: exportOf('renamed', (at) => pagesOf(7, `Cleaver ${at}`)),
    });
    console.log(`CSV of ${count.toLocaleString('en')} tooltips with their item-info pages; time ratio`);
    row('as many items', describe(distinct));
    row('copies of one item', describe(same), same.milliseconds / distinct.milliseconds);
    row('one id under as many names', describe(renamed), renamed.milliseconds / distinct.milliseconds);
  }
};

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Contender, describe, interleave, node, row } from './measure.js';
import { type Benchmark, CLI } from './per-process.js';
import { tinyPagesOf } from './tiny-pages.js';

const TOKEN = '<token count="3" id="12"/>';

/** Every tooltip of an id has all item-info pages of that id to choose from, which must not take quadratic time. */
export const copies: Benchmark = async (_, folder) => {
  for (const count of [6000, 60_000]) {
    const exportOf = (name: string, pagesAt: (at: number) => string): Contender => {
      const file = join(folder, `${name}.xml`);
      writeFileSync(file, Array.from({ length: count }, (_, at) => pagesAt(at)).join(''));
      return node(CLI, 'export', file, '--force', '--out', join(folder, 'items.csv'));
    };
    const { distinct, same, renamed } = await interleave(3, {
      distinct: exportOf('distinct', (at) => tinyPagesOf(at + 1, 'Cleaver', TOKEN)),
      same: exportOf('same', () => tinyPagesOf(7, 'Cleaver', TOKEN)),
      renamed: exportOf('renamed', (at) => tinyPagesOf(7, `Cleaver ${at}`, TOKEN)),
    });
    console.log(`CSV of ${count.toLocaleString('en')} tooltips with their item-info pages; time ratio`);
    row('as many items', describe(distinct));
    row('copies of one item', describe(same), same.milliseconds / distinct.milliseconds);
    row('one id under as many names', describe(renamed), renamed.milliseconds / distinct.milliseconds);
  }
};

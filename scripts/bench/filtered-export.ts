import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, interleave, node, row } from './measure.js';
import { type Benchmark, CLI } from './per-process.js';
import { tinyPagesOf } from './tiny-pages.js';

/** One item in a hundred has the rare name. */
function pagesOf(id: number): Buffer {
  const name = id % 100 === 0 ? 'Wanted' : 'Cleaver';
  return Buffer.from(tinyPagesOf(id, name));
}

export const filteredExport: Benchmark = async (_, folder) => {
  const file = join(folder, 'pairs.xml');
  const args = [CLI, 'export', file, '--force', '--out', join(folder, 'items.sqlite')];
  for (const count of [16_000, 160_000]) {
    writeFileSync(file, Buffer.concat(Array.from({ length: count }, (_, at) => pagesOf(at + 1))));
    const { all, few, most } = await interleave(3, {
      all: node(...args),
      few: node(...args, '--name', 'wanted'),
      most: node(...args, '--name', 'cleaver'),
    });
    console.log(`export of ${count.toLocaleString('en')} items with their item-info pages; time ratio`);
    row('all', describe(all));
    row('--name that keeps 1%', describe(few), few.milliseconds / all.milliseconds);
    row('--name that keeps 99%', describe(most), most.milliseconds / all.milliseconds);
  }
};

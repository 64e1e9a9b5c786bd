import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { remove } from '../../src/cli/remove.js';
import { copies } from './copies.js';
import { filteredExport } from './filtered-export.js';
import { catalogue } from './in-browser.js';
import { archive, limits, page, stream } from './large-inputs.js';
import { perDocument } from './per-document.js';
import { dump, startUp } from './per-process.js';

const BENCHMARKS = {
  document: perDocument,
  dump,
  filter: filteredExport,
  copies,
  'start-up': startUp,
  stream,
  archive,
  page,
  limits,
  catalogue,
};

const source = process.env.ARMORY_CORPUS ? join(process.env.ARMORY_CORPUS, 'tooltips') : 'fixtures';
const names = readdirSync(source).filter((name) => name.endsWith('.xml'));
const documents = names.sort().map((name) => readFileSync(join(source, name), 'utf8'));
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`there is no benchmark ${unknown}; expected any of ${Object.keys(BENCHMARKS).join(', ')}`);

console.log(
  `${documents.length} tooltips from ${source}; Node ${process.version}; ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
const folder = mkdtempSync(join(tmpdir(), 'armory-bench-'));
try {
  for (const [name, run] of Object.entries(BENCHMARKS)) {
    if (chosen.length === 0 || chosen.includes(name)) await run(documents, folder);
  }
} finally {
  remove(folder);
}

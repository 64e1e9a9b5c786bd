import { existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { remove } from '../../src/cli/remove.js';
import { letSignalsIn, SIGNALS } from '../../src/cli/signals.js';
import { Refusal } from '../../src/issue/refusal.js';
import { DIST, GENERATED } from './parts.js';
import type { BuildOptions } from './rebuild.js';
import { hashOf, isUpToDate } from './record.js';
import { swapIn } from './swap.js';

const DRAFT_PREFIX = '.build-draft-';

/**
 * Brings `generated/` and `dist/` up to date, both or neither. Everything is made in a draft of the project, and only
 * then moved into place. Gives the generated files that changed; nothing if there was no need to build.
 */
export async function update(schema: string, options: BuildOptions = {}): Promise<string[] | undefined> {
  // It is this run's turn, so these are of runs that have ended.
  for (const name of readdirSync('.')) {
    if (name.startsWith(DRAFT_PREFIX)) discard(name);
  }
  if (isUpToDate(schema)) return undefined;

  const before = hashOf('.', [GENERATED, DIST]);
  const interruption = deferSignals();
  try {
    const draft = mkdtempSync(DRAFT_PREFIX);
    process.on('exit', () => discard(draft));
    const { rebuild } = await import('./rebuild.js');
    const written = await rebuild(draft, schema, options).finally(letSignalsIn);
    interruption.throwIfAborted();
    // dist/ leaves first and arrives last, so that even a kill leaves none beside the generated/ of another schema.
    swapIn(written.length > 0 ? [GENERATED, DIST] : [DIST], draft);
    return written;
  } catch (error) {
    console.error(describeState(before));
    if (interruption.aborted) throw new Refusal('The build was interrupted.');
    throw error;
  }
}

/** Ending at once would cut between two renames, or leave the compiler to write into a draft that is being removed. */
function deferSignals(): AbortSignal {
  const controller = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => controller.abort());
  return controller.signal;
}

/** By what is there, and not by what should be. */
function describeState(hashBefore: string): string {
  if (hashOf('.', [GENERATED, DIST]) !== hashBefore) return 'The build stopped halfway; npm run codegen mends that.';
  return `Nothing was built: ${existsSync(DIST) ? 'generated/ and dist/ are' : 'generated/ is'} unchanged.`;
}

function discard(draft: string): void {
  try {
    remove(draft);
  } catch (error) {
    console.error(`${draft} is no longer needed, but could not be removed: ${(error as Error).message}`);
  }
}

import { renameSync } from 'node:fs';
import { remove } from '../../src/cli/remove.js';
import { bundle } from './bundle.js';

const DRAFT = 'dist.new';

/** Builds beside `dist/`, and replaces that only once the build and `tryOut` have succeeded. */
export async function replaceDist(tryOut?: (folder: string) => void): Promise<void> {
  // A build that was interrupted has left its draft.
  remove(DRAFT);
  try {
    await bundle(DRAFT);
    tryOut?.(DRAFT);
    remove('dist');
    renameSync(DRAFT, 'dist');
  } finally {
    remove(DRAFT);
  }
}

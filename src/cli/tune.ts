import { statSync } from 'node:fs';
import { forNode } from '../files/path.js';
import { LARGEST_UNSTREAMED, type Path } from '../files/source.js';

// Less inlining, and a young heap that grows at once and is collected by its own thread.
const FLAGS = '--max-inlined-bytecode-size=100 --no-use-osr --semi-space-growth-factor=16 --no-parallel-scavenge';

/**
 * With a thread on every core, V8's own helpers take their time from the work. The flags are those of one version
 * of V8, and another might not know them. A small file is read before they would pay.
 */
export function tuneFor([first = '', ...others]: Path[]): void {
  if (!process.versions.v8.startsWith('11.3.') || (others.length === 0 && isSmallFile(first))) return;
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS);
}

function isSmallFile(path: Path): boolean {
  try {
    const stats = statSync(forNode(path));
    return stats.isFile() && stats.size <= LARGEST_UNSTREAMED;
  } catch {
    return false;
  }
}

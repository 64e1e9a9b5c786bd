import { spawnSync } from 'node:child_process';
import { replaceDist } from './build/replace-dist.js';

// First, so that code which no longer fits the generated types is never bundled.
if (spawnSync('tsc', { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);

await replaceDist();

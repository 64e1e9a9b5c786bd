import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

// Bundled, because loading each source file on its own would slow the start of the command and of every worker.
await build({
  entryPoints: { index: 'src/index.ts', xml: 'src/xml/index.ts', cli: 'src/cli/main.ts', worker: 'src/dump/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const TYPES = 'dist/types';

rmSync('dist', { recursive: true, force: true });

// First, so that code which no longer fits the generated types is never bundled.
if (spawnSync('tsc -p tsconfig.build.json', { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);

// tsc declares every module, but users need only those that the public types lead to.
const needed = new Set(['src/index.d.ts', 'src/xml/index.d.ts'].map((entry) => join(TYPES, entry)));
for (const file of needed) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g))
    needed.add(join(dirname(file), `${path}.d.ts`));
}
for (const name of readdirSync(TYPES, { recursive: true, encoding: 'utf8' })) {
  if (name.endsWith('.d.ts') && !needed.has(join(TYPES, name))) rmSync(join(TYPES, name));
}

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

#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { printable } from '../issue/printable.js';
import { Refusal, UsageError } from '../issue/refusal.js';
import { readArguments } from './arguments.js';
import { ClosedPipe, write } from './output.js';
import { run } from './run.js';
import { onSignal } from './signals.js';
import { USAGE } from './usage.js';

async function main(): Promise<number> {
  const request = readArguments(process.argv.slice(2));
  if (typeof request === 'string') {
    await write(process.stdout, request === 'help' ? USAGE : `${version()}\n`);
    return 0;
  }
  if (request.command !== 'codegen') return run(request);
  const { codegen } = await import('./commands/codegen.js');
  return codegen(request.paths[0] as string, { ...request, out: request.out as string });
}

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return JSON.parse(manifest).version;
}

// A container's first process ignores a signal that has no handler.
if (process.pid === 1) onSignal(() => {});
try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof ClosedPipe)) {
    const hint = error instanceof UsageError ? '\nSee armory-item --help.' : '';
    console.error(`armory-item: ${printable((error as Error).message)}${hint}`);
    process.exitCode = error instanceof Refusal ? 2 : 1;
  }
}

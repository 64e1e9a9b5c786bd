#!/usr/bin/env node
import { printable } from '../xml/printable.js';
import { requirePackage } from '../xml/require.js';
import { readArguments, UsageError } from './arguments.js';
import { ClosedPipe, write } from './output.js';
import { run } from './run.js';
import { USAGE } from './usage.js';

try {
  const request = readArguments(process.argv.slice(2));
  if (request === 'help') await write(process.stdout, USAGE);
  else if (request === 'version')
    await write(process.stdout, `${requirePackage<{ version: string }>('../package.json').version}\n`);
  else process.exitCode = await run(request);
} catch (error) {
  if (!(error instanceof ClosedPipe)) {
    const isUsage = error instanceof UsageError;
    console.error(`armory-item: ${printable((error as Error).message)}${isUsage ? '\nSee armory-item --help.' : ''}`);
    process.exitCode = isUsage ? 2 : 1;
  }
}
